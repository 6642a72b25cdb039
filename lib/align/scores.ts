// How well each step of the sound fits each part of each phone.
import { type Grain, type Inventory, stayFor } from './chain';
import type { Kernels } from './kernels';
import { type Matrix, matrixOf } from './matrix';
import { type Network, PARTS } from './network';

const PAUSE_SHARE = 0.04;
const PAUSE_SECONDS = 0.4;
const FLOOR_SHARE = 0.02;

/** Turns log likelihoods into likelihoods in place. `weight` under 1 allows for neighbouring frames being alike. */
export function toLikelihoods(
  kernels: Kernels,
  { rows, columns, values }: Matrix,
  weight: number,
): void {
  const scale = weight * Math.LOG2E;
  for (let row = 0; row < rows * columns; row += columns) {
    let most = -Infinity;
    for (let at = row; at < row + columns; at++) if (values[at]! > most) most = values[at]!;
    for (let at = row; at < row + columns; at++)
      values[at] = Math.max(-40, (values[at]! - most) * scale);
  }
  kernels.raise(values);
}

/** The matrix that takes the network's likelihoods to those of an inventory's columns. */
export function resemblances(
  { phones: known }: Network,
  { phones }: Inventory,
  parts: number,
): Matrix {
  const result = matrixOf(known.length * PARTS + 1, phones.length * parts + 1);
  const { rows, columns, values } = result;
  values[rows * columns - 1] = 1;
  phones.forEach(({ like }, position) => {
    for (const name of like) {
      const [, phone = '', only] = /^(\D+)(\d)?$/.exec(name)!;
      // Sixths can be shared out evenly among one, two or three parts.
      for (let sixth = 0; sixth < 6; sixth++) {
        const part = only ? Number(only) : Math.floor((sixth * PARTS) / 6);
        const row = phone === 'SIL' ? rows - 1 : known.indexOf(phone) * PARTS + part;
        values[row * columns + position * parts + Math.floor((sixth * parts) / 6)]! +=
          parts / 6 / like.length;
      }
    }
  });
  return result;
}

/**
 * Divides each step's likelihoods by what a model that allows the phones in any order makes of it.
 * The right words then score above 1, and others below it, however good or bad the recording is.
 * So talk that nobody typed can have the constant score 1.
 */
export function relateToAnySpeech(
  { rows, columns, values }: Matrix,
  { phones, shares }: Inventory,
  grain: Grain,
  phoneSeconds: number,
): void {
  const { parts, bypass } = grain;
  const stay = stayFor(phoneSeconds / parts / (1 - bypass), grain);
  const pauseStay = stayFor(PAUSE_SECONDS, grain);
  const entries = Float64Array.from(shares, (share) => share * (1 - PAUSE_SHARE));
  const silence = columns - 1;
  const mass = new Float64Array(columns);
  const passing = parts > 1 ? bypass : 0;
  let scale = 1;
  let leaving = 1;
  for (let row = 0; row < rows * columns; row += columns) {
    // A click or a cough must not rule out the phone that it falls on.
    let mean = 0;
    for (let at = row; at < row + columns; at++) mean += values[at]!;
    const floor = (FLOOR_SHARE * mean) / columns;
    let total = (mass[silence] =
      (mass[silence]! * pauseStay + leaving * PAUSE_SHARE) *
      scale *
      (values[row + silence]! += floor));
    let ending = total * (1 - pauseStay);
    for (let phone = 0, state = 0; phone < phones.length; phone++) {
      let flow = leaving * entries[phone]!;
      let onward = 0;
      for (let part = 0; part < parts; part++, state++) {
        const before = mass[state]!;
        const now =
          (before * stay + flow * (1 - passing)) * scale * (values[row + state]! += floor);
        flow = before * (1 - stay) + flow * passing;
        onward = now * (1 - stay) + onward * passing;
        total += mass[state] = now;
      }
      ending += onward;
    }
    leaving = ending;
    scale = 1 / total;
    const factor = scale * (1 + grain.bonus * grain.stride);
    for (let at = row; at < row + silence; at++) values[at]! *= factor;
    values[row + silence]! *= scale;
  }
}
