import { type Matrix, matrixOf, rowOf } from './matrix';

interface Exports {
  memory: WebAssembly.Memory;
  multiply(a: number, b: number, c: number, rows: number, inner: number, columns: number): void;
  powersOfTwo(at: number, end: number): void;
}

/** So many rows are worked on at a time, which keeps them in the processor's cache. */
const BATCH_ROWS = 64;
const PAGE_BYTES = 2 ** 16;
const FLOAT_BYTES = 4;

function roundedUp(count: number, step: number): number {
  return Math.ceil(count / step) * step;
}

/** Matrix arithmetic in WebAssembly. Its source is `kernels.wat`. */
export class Kernels {
  private constructor(private readonly exports: Exports) {}

  static async from(binary: Uint8Array): Promise<Kernels> {
    const { instance } = await WebAssembly.instantiate(new Uint8Array(binary));
    return new Kernels(instance.exports as unknown as Exports);
  }

  /** `a × b`. If `b` has a row more than `a` has columns, that row is added to each of the result. */
  product(a: Matrix, b: Matrix): Matrix {
    const result = matrixOf(a.rows, b.columns);
    const [inner, width] = [b.rows, roundedUp(b.columns, 8)];
    const aAt = inner * width;
    const resultAt = aAt + BATCH_ROWS * inner;
    const heap = this.heap(resultAt + BATCH_ROWS * width);
    // What earlier calls left might be denormal numbers, which are slow to multiply.
    heap.fill(0, 0, aAt).fill(1, aAt, resultAt);
    for (let row = 0; row < inner; row++) heap.set(rowOf(b, row), row * width);
    for (let first = 0; first < a.rows; first += BATCH_ROWS) {
      const rows = Math.min(BATCH_ROWS, a.rows - first);
      for (let row = 0; row < rows; row++) heap.set(rowOf(a, first + row), aAt + row * inner);
      const [from, to] = [aAt * FLOAT_BYTES, resultAt * FLOAT_BYTES];
      this.exports.multiply(from, 0, to, roundedUp(rows, 4), inner, width);
      for (let row = 0, at = resultAt; row < rows; row++, at += width)
        result.values.set(heap.subarray(at, at + b.columns), (first + row) * b.columns);
    }
    return result;
  }

  /** Multiplies by each layer in turn, and sets what is negative to 0. */
  throughLayers(input: Matrix, layers: readonly Matrix[]): Matrix {
    let hidden = input;
    for (const layer of layers) {
      hidden = this.product(hidden, layer);
      const { values } = hidden;
      // The same as max(0, x), without a branch that the processor would mispredict half the time.
      for (let at = 0; at < values.length; at++)
        values[at] = (values[at]! + Math.abs(values[at]!)) / 2;
    }
    return hidden;
  }

  /** Puts 2 to the power of each value in its place. */
  raise(values: Float32Array): void {
    const heap = this.heap(PAGE_BYTES / FLOAT_BYTES);
    for (let at = 0; at < values.length; at += heap.length) {
      const part = values.subarray(at, at + heap.length);
      heap.set(part);
      this.exports.powersOfTwo(0, part.byteLength);
      part.set(heap.subarray(0, part.length));
    }
  }

  private heap(floats: number): Float32Array {
    const { memory } = this.exports;
    const missing = floats * FLOAT_BYTES - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    return new Float32Array(memory.buffer, 0, floats);
  }
}
