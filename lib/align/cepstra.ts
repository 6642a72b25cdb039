// Mel cepstra with the settings of the model that the network was trained on.
import FFT from 'fft.js';
import { type Matrix, matrixOf } from './matrix';

export const SAMPLE_RATE = 16_000;
export const FRAMES_PER_SECOND = 100;
export const CEPSTRA = 13;

const HOP = SAMPLE_RATE / FRAMES_PER_SECOND;
const WINDOW = 410;
const FFT_SIZE = 512;
const BANDS = 25;
const LOWEST_HERTZ = 130;
const HIGHEST_HERTZ = 6800;
const LIFTER = 22;
const PRE_EMPHASIS = 0.97;
/** No band counts as more than 65 dB under the loudest of late, so digital silence is just quiet. */
const FLOOR_SHARE = 3e-7;
const LOWEST_FLOOR = 1e-11;
const PEAK_DECAY = 0.999;
const PAGE_FRAMES = 6000;

const HAMMING = Float64Array.from(
  { length: WINDOW },
  (_, at) => 0.54 - 0.46 * Math.cos((2 * Math.PI * at) / (WINDOW - 1)),
);

/** The FFT bin at which a band's triangle starts. It peaks where the next one starts. */
function cornerOf(band: number): number {
  const [low, high] = [Math.log1p(LOWEST_HERTZ / 700), Math.log1p(HIGHEST_HERTZ / 700)];
  const hertz = 700 * Math.expm1(low + ((high - low) * band) / (BANDS + 1));
  return Math.round((hertz * FFT_SIZE) / SAMPLE_RATE);
}

const CORNERS = Int32Array.from({ length: BANDS + 2 }, (_, band) => cornerOf(band));
const COSINES = Float64Array.from({ length: CEPSTRA * BANDS }, (_, at) => {
  const [order, band] = [Math.floor(at / BANDS), at % BANDS];
  const lift = 1 + (LIFTER / 2) * Math.sin((Math.PI * order) / LIFTER);
  const scale = Math.sqrt((order === 0 ? 1 : 2) / BANDS);
  return lift * scale * Math.cos((Math.PI * order * (band + 0.5)) / BANDS);
});

/** Takes mono sound at `SAMPLE_RATE` piece by piece. Frame n is centred on the nth 10 ms. */
export class CepstrumStream {
  private readonly fft = new FFT(FFT_SIZE);
  private readonly windowed = new Float64Array(FFT_SIZE);
  private readonly spectrum = new Float64Array(2 * FFT_SIZE);
  private readonly bands = new Float64Array(BANDS + 2);
  private readonly pages: Float32Array[] = [];
  /** Samples of frames to come. The first is there for the pre-emphasis. */
  private waiting = new Float32Array(1 + (WINDOW - HOP) / 2);
  private frames = 0;
  private peak = 0;

  add(samples: Float32Array): void {
    const all = new Float32Array(this.waiting.length + samples.length);
    all.set(this.waiting);
    all.set(samples, this.waiting.length);
    let at = 0;
    for (; at + WINDOW < all.length; at += HOP) this.addFrame(all, at);
    this.waiting = all.subarray(at);
  }

  finish(): Matrix {
    this.add(new Float32Array((WINDOW - HOP) / 2));
    const cepstra = matrixOf(this.frames, CEPSTRA);
    this.pages.splice(0).forEach((page, position) => {
      const at = position * page.length;
      cepstra.values.set(page.subarray(0, cepstra.values.length - at), at);
    });
    return cepstra;
  }

  private addFrame(samples: Float32Array, start: number): void {
    const { windowed, spectrum, bands } = this;
    for (let i = 0; i < WINDOW; i++)
      windowed[i] = (samples[start + i + 1]! - PRE_EMPHASIS * samples[start + i]!) * HAMMING[i]!;
    this.fft.realTransform(spectrum, windowed);

    // Between two corners, one band's triangle falls while the next one's rises.
    bands.fill(0);
    for (let corner = 0; corner <= BANDS; corner++) {
      const from = CORNERS[corner]!;
      const width = CORNERS[corner + 1]! - from;
      let all = 0;
      let rising = 0;
      for (let step = 0, at = 2 * from; step < width; step++, at += 2) {
        const power = spectrum[at]! * spectrum[at]! + spectrum[at + 1]! * spectrum[at + 1]!;
        all += power;
        rising += power * step;
      }
      bands[corner]! += all - rising / width;
      bands[corner + 1] = rising / width;
    }
    let peak = this.peak * PEAK_DECAY;
    for (let band = 1; band <= BANDS; band++) {
      bands[band]! /= CORNERS[band + 1]! - CORNERS[band - 1]!;
      if (bands[band]! > peak) peak = bands[band]!;
    }
    this.peak = peak;
    const floor = peak * FLOOR_SHARE + LOWEST_FLOOR;
    for (let band = 1; band <= BANDS; band++) bands[band] = Math.log(bands[band]! + floor);

    const row = this.frames++ % PAGE_FRAMES;
    if (row === 0) this.pages.push(new Float32Array(PAGE_FRAMES * CEPSTRA));
    const page = this.pages[this.pages.length - 1]!;
    for (let order = 0; order < CEPSTRA; order++) {
      let sum = 0;
      for (let band = 0; band < BANDS; band++)
        sum += bands[band + 1]! * COSINES[order * BANDS + band]!;
      page[row * CEPSTRA + order] = sum;
    }
  }
}
