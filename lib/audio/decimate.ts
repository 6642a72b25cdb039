/** The length of each side of the filter, in output samples. */
const FILTER_REACH = 3;
/** Where the filter starts to cut, as a share of the highest frequency that the output holds. */
const PASS_SHARE = 0.9;

/** A sinc that fades out at `reach` under a Hann window. */
export function windowedSinc(x: number, reach: number): number {
  if (x === 0) return 1;
  return (Math.sin(Math.PI * x) / (Math.PI * x)) * (0.5 + 0.5 * Math.cos((Math.PI * x) / reach));
}

/** Keeps every `factor`th sample, after filtering out what the lower rate cannot hold. */
export function decimate(samples: Float32Array, factor: number): Float32Array {
  if (factor === 1) return samples;
  const side = FILTER_REACH * factor - 1;
  // The filter is symmetric, so one side of it serves for both.
  const taps = Float64Array.from({ length: side + 1 }, (_, distance) =>
    windowedSinc((distance * PASS_SHARE) / factor, FILTER_REACH * PASS_SHARE),
  );
  const gain = taps.reduce((sum, tap) => sum + 2 * tap);
  const padded = new Float32Array(samples.length + 2 * side);
  padded.set(samples, side);
  const output = new Float32Array(Math.ceil(samples.length / factor));
  for (let i = 0, centre = side; i < output.length; i++, centre += factor) {
    let sum = padded[centre]!;
    for (let distance = 1; distance <= side; distance++) {
      sum += taps[distance]! * (padded[centre - distance]! + padded[centre + distance]!);
    }
    output[i] = sum / gain;
  }
  return output;
}
