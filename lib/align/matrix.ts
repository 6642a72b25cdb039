/** Floats in rows. */
export interface Matrix {
  rows: number;
  columns: number;
  values: Float32Array;
}

export function matrixOf(rows: number, columns: number): Matrix {
  return { rows, columns, values: new Float32Array(rows * columns) };
}

export function rowOf({ columns, values }: Matrix, row: number): Float32Array {
  return values.subarray(row * columns, (row + 1) * columns);
}

/** The rows from `start` up to `end`, sharing their values with the whole. */
export function rowsOf({ rows, columns, values }: Matrix, start: number, end: number): Matrix {
  const last = Math.min(rows, end);
  return { rows: last - start, columns, values: values.subarray(start * columns, last * columns) };
}

export function sideBySide(...parts: Matrix[]): Matrix {
  const all = matrixOf(
    parts[0]!.rows,
    parts.reduce((sum, { columns }) => sum + columns, 0),
  );
  for (let row = 0, at = 0; row < all.rows; row++) {
    for (const part of parts) {
      all.values.set(rowOf(part, row), at);
      at += part.columns;
    }
  }
  return all;
}

export function transposed({ rows, columns, values }: Matrix): Matrix {
  const result = matrixOf(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      result.values[column * rows + row] = values[row * columns + column]!;
  }
  return result;
}

/** By Gauss-Jordan elimination, which needs no pivoting as `a` must be symmetric and positive definite. */
export function inverseOf(a: Matrix): Matrix {
  const size = a.rows;
  const values = Float64Array.from(a.values);
  for (let pivot = 0, from = 0; pivot < size; pivot++, from += size) {
    const scale = 1 / Math.max(values[from + pivot]!, 1e-6);
    values[from + pivot] = 1;
    for (let at = 0; at < size; at++) values[from + at]! *= scale;
    for (let row = 0; row < size * size; row += size) {
      if (row === from) continue;
      const factor = values[row + pivot]!;
      values[row + pivot] = 0;
      for (let at = 0; at < size; at++) values[row + at]! -= factor * values[from + at]!;
    }
  }
  return { ...a, values: Float32Array.from(values) };
}
