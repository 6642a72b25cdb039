// Learns from a first alignment how this recording's own phones sound, by linear discriminant analysis.
import type { Kernels } from './kernels';
import { inverseOf, type Matrix, matrixOf, rowOf, rowsOf, transposed } from './matrix';
import type { Posteriors } from './posteriors';

/** For cross-validation, the steps are dealt out to the folds in stretches of this length. */
const STRETCH_STEPS = 256;
const FOLDS = 4;
/** Added to each variance, and more where there are few steps to estimate them from. */
const RIDGE = 0.05;
const RIDGE_STEPS = 1000;
const SHRINK_STEPS = 10;

export class Adapter {
  /** The recording's features, centred and scaled to unit variance. */
  private readonly features: Matrix;
  private readonly covariance: Matrix;

  /** Takes over `features`, which has a row for each step. */
  constructor(
    private readonly kernels: Kernels,
    features: Matrix,
  ) {
    const { rows, columns, values } = features;
    const [sums, squares] = [new Float64Array(columns), new Float64Array(columns)];
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, at++) {
        sums[column]! += values[at]! / rows;
        squares[column]! += values[at]! ** 2 / rows;
      }
    }
    const scales = squares.map(
      (square, column) => 1 / Math.sqrt(Math.max(0, square - sums[column]! ** 2) + 1e-3),
    );
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, at++)
        values[at] = (values[at]! - sums[column]!) * scales[column]!;
    }
    this.features = features;
    this.covariance = matrixOf(columns, columns);
    for (let row = 0; row < rows; row += STRETCH_STEPS) {
      const stretch = rowsOf(features, row, row + STRETCH_STEPS);
      const products = kernels.product(transposed(stretch), stretch).values;
      for (let at = 0; at < products.length; at++)
        this.covariance.values[at]! += products[at]! / rows;
    }
  }

  /**
   * The log likelihood of each step under each of `classes` columns. A step is judged by what the
   * other folds teach, so that a stretch that was aligned wrongly cannot confirm itself.
   */
  scores({ columns: labels, weights }: Posteriors, classes: number): Matrix {
    const { features } = this;
    const size = features.columns;
    const foldOf = (step: number): number => Math.floor(step / STRETCH_STEPS) % FOLDS;
    const sums = Array.from({ length: FOLDS }, () => matrixOf(classes, size + 1));
    for (let step = 0; step < features.rows; step++) {
      const weight = weights[step]!;
      const { values } = sums[foldOf(step)]!;
      const at = labels[step]! * (size + 1);
      for (let i = 0; i < size; i++) values[at + i]! += weight * features.values[step * size + i]!;
      values[at + size]! += weight;
    }
    const all = matrixOf(classes, size + 1);
    for (const { values } of sums) values.forEach((value, at) => (all.values[at]! += value));

    const precision = inverseOf(this.withinClasses(all));
    const models = sums.map(({ values }) => {
      const others = { ...all, values: all.values.map((value, at) => value - values[at]!) };
      return discriminants(this.kernels, precision, meansOf(others));
    });
    const scores = matrixOf(features.rows, classes);
    for (let step = 0; step < features.rows; step += STRETCH_STEPS) {
      const stretch = rowsOf(features, step, step + STRETCH_STEPS);
      scores.values.set(
        this.kernels.product(stretch, models[foldOf(step)]!).values,
        step * classes,
      );
    }
    return scores;
  }

  /** The covariance that is left when the classes' means are taken out. */
  private withinClasses(sums: Matrix): Matrix {
    const { rows: steps, columns: size } = this.features;
    const weighted = meansOf(sums);
    for (let row = 0; row < sums.rows; row++) {
      const share = Math.sqrt(rowOf(sums, row)[size]! / steps);
      rowOf(weighted, row).forEach((value, at, mean) => (mean[at] = value * share));
    }
    const between = this.kernels.product(transposed(weighted), weighted).values;
    const values = this.covariance.values.map((value, at) => value - between[at]!);
    for (let at = 0; at < size; at++) values[at * size + at]! += RIDGE + RIDGE_STEPS / steps;
    return { ...this.covariance, values };
  }
}

/** Each row of `sums` ends with its count. The mean of a rare class is drawn toward that of all. */
function meansOf(sums: Matrix): Matrix {
  const means = matrixOf(sums.rows, sums.columns - 1);
  for (let row = 0; row < sums.rows; row++) {
    const sum = rowOf(sums, row);
    const count = sum.at(-1)! + SHRINK_STEPS;
    rowOf(means, row).set(sum.subarray(0, -1).map((value) => value / count));
  }
  return means;
}

/** The weights and, as the last row, the biases of Gaussians with one covariance. */
function discriminants(kernels: Kernels, precision: Matrix, means: Matrix): Matrix {
  const weights = kernels.product(means, precision);
  const model = matrixOf(means.columns + 1, means.rows);
  model.values.set(transposed(weights).values);
  for (let row = 0; row < means.rows; row++) {
    const mean = rowOf(means, row);
    rowOf(model, means.columns)[row] = rowOf(weights, row).reduce(
      (sum, weight, at) => sum - (weight * mean[at]!) / 2,
      0,
    );
  }
  return model;
}
