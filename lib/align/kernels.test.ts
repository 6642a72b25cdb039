import fs from 'node:fs';
import { expect, test } from 'vitest';
import loadWabt from 'wabt';
import { packagePath } from '@/lib/system/package-root';
import { Kernels } from './kernels';
import { inverseOf, matrixOf, transposed } from './matrix';

const binary = fs.readFileSync(packagePath('public/aligner/kernels.wasm'));
const kernels = await Kernels.from(binary);

function filled(rows, columns) {
  const matrix = matrixOf(rows, columns);
  matrix.values.forEach((_, at) => (matrix.values[at] = Math.sin(at * at + rows)));
  return matrix;
}

test('the shipped WebAssembly is compiled from its source', async () => {
  const source = fs.readFileSync(packagePath('lib/align/kernels.wat'), 'utf8');
  const { buffer } = (await loadWabt()).parseWat('kernels.wat', source).toBinary({});
  expect(binary.equals(buffer)).toBe(true);
});

test.each([
  [1, 1, 1, 0],
  [5, 7, 9, 1],
  [131, 20, 16, 0],
  [64, 3, 33, 1],
])('a product of %i × %i and %i columns, with %i rows of bias', (rows, inner, columns, bias) => {
  const [a, b] = [filled(rows, inner), filled(inner + bias, columns)];
  kernels.product(a, b).values.forEach((value, at) => {
    const [row, column] = [Math.floor(at / columns), at % columns];
    let sum = bias ? b.values[inner * columns + column] : 0;
    for (let k = 0; k < inner; k++)
      sum += a.values[row * inner + k] * b.values[k * columns + column];
    expect(value).toBeCloseTo(sum, 4);
  });
});

test('powers of two are right to a few parts in ten thousand', () => {
  const exponents = Float32Array.from({ length: 20_001 }, (_, at) => at / 500 - 40);
  const powers = exponents.slice();
  kernels.raise(powers);
  const errors = powers.map((power, at) => Math.abs(power / 2 ** exponents[at] - 1));
  expect(Math.max(...errors)).toBeLessThan(3e-4);
});

test('a covariance times its inverse is the identity', () => {
  const samples = filled(40, 6);
  const covariance = kernels.product(transposed(samples), samples);
  kernels
    .product(covariance, inverseOf(covariance))
    .values.forEach((value, at) => expect(value).toBeCloseTo(at % 7 === 0 ? 1 : 0, 4));
});
