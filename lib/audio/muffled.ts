import FFT from 'fft.js';

/** Wide enough that a band's level cannot be fitted to chance, or to a voice. */
const BAND_HERTZ = 25;

/**
 * `sound`, with each band turned down as far as it is in `copy`. Nothing is turned up, so all that
 * `copy` holds beside a muffled `sound` is left in the difference of the two.
 */
export function muffledLike(
  sound: Float32Array,
  copy: Float32Array,
  sampleRate: number,
): Float32Array {
  const size = 2 ** Math.ceil(Math.log2(Math.max(2, 2 * sound.length)));
  const fft = new FFT(size);
  function spectrumOf(samples: Float32Array): Float64Array {
    const [padded, spectrum] = [new Float64Array(size), new Float64Array(2 * size)];
    padded.set(samples.subarray(0, sound.length));
    fft.realTransform(spectrum, padded);
    return spectrum;
  }
  const [own, other] = [spectrumOf(sound), spectrumOf(copy)];
  // A bin is two numbers, and the last bin is the one at half the sample rate.
  const bandLength = 2 * Math.ceil((BAND_HERTZ * size) / sampleRate);
  for (let first = 0; first < size + 2; first += bandLength) {
    const band = own.subarray(first, Math.min(size + 2, first + bandLength));
    const shared = band.reduce((sum, value, at) => sum + value * other[first + at]!, 0);
    const power = band.reduce((sum, value) => sum + value * value, 0);
    const gain = Math.min(1, Math.max(0, shared / (power || 1)));
    for (let at = 0; at < band.length; at++) band[at]! *= gain;
  }
  fft.completeSpectrum(own);
  fft.inverseTransform(other, own);
  return sound.map((_, at) => other[2 * at]!);
}
