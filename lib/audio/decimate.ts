/** The length of each side of the filter, in output samples. */
const FILTER_REACH = 4;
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
  const taps = Float64Array.from({ length: 2 * side + 1 }, (_, i) =>
    windowedSinc(((i - side) * PASS_SHARE) / factor, FILTER_REACH * PASS_SHARE),
  );
  const gain = taps.reduce((sum, tap) => sum + tap);
  const output = new Float32Array(Math.ceil(samples.length / factor));
  for (let i = 0; i < output.length; i++) {
    const first = i * factor - side;
    const end = Math.min(taps.length, samples.length - first);
    let sum = 0;
    for (let tap = Math.max(0, -first); tap < end; tap++) sum += taps[tap]! * samples[first + tap]!;
    output[i] = sum / gain;
  }
  return output;
}
