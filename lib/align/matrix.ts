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

export function transposed({ rows, columns, values }: Matrix): Matrix {
  const result = matrixOf(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      result.values[column * rows + row] = values[row * columns + column]!;
  }
  return result;
}

/** Solves `a × x = b` for each row of `b`, where `a` is symmetric and positive definite. */
export function solved(a: Matrix, b: Matrix): Matrix {
  const size = a.rows;
  const lower = Float64Array.from(a.values);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = lower[row * size + column]!;
      for (let k = 0; k < column; k++) rest -= lower[row * size + k]! * lower[column * size + k]!;
      lower[row * size + column] =
        row === column ? Math.sqrt(Math.max(rest, 1e-6)) : rest / lower[column * size + column]!;
    }
  }
  const result = { ...b, values: b.values.slice() };
  for (let at = 0; at < b.rows; at++) {
    const x = rowOf(result, at);
    for (let row = 0; row < size; row++) {
      let rest = x[row]!;
      for (let k = 0; k < row; k++) rest -= lower[row * size + k]! * x[k]!;
      x[row] = rest / lower[row * size + row]!;
    }
    for (let row = size - 1; row >= 0; row--) {
      let rest = x[row]!;
      for (let k = row + 1; k < size; k++) rest -= lower[k * size + row]! * x[k]!;
      x[row] = rest / lower[row * size + row]!;
    }
  }
  return result;
}
