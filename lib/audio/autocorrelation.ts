import FFT from 'fft.js';

export function hannWindow(length: number): Float64Array {
  return Float64Array.from(
    { length },
    (_, i) => 0.5 - 0.5 * Math.cos((2 * Math.PI * (i + 1)) / (length + 1)),
  );
}

/**
 * Returns a function that gives the autocorrelation of a frame for lags 0 to `maxLag`. The frame is
 * windowed, and the window's own autocorrelation is divided out, so that a periodic frame scores 1
 * at its period however long that is. Each call overwrites the result of the one before.
 */
export function autocorrelator(
  length: number,
  maxLag: number,
): (frame: Float64Array) => Float64Array {
  const size = 2 ** Math.ceil(Math.log2(length + maxLag));
  const fft = new FFT(size);
  const window = hannWindow(length);
  const input = new Float64Array(size);
  const output = new Float64Array(2 * size);
  const result = new Float64Array(maxLag + 1);

  function ofWindowed(frame: Float64Array): Float64Array {
    for (let i = 0; i < length; i++) input[i] = frame[i]! * window[i]!;
    input.fill(0, length);
    fft.realTransform(output, input);
    // The power spectrum is real and even, so the forward transform also serves as the inverse.
    for (let i = 0; i <= size / 2; i++) {
      const real = output[2 * i]!;
      const imaginary = output[2 * i + 1]!;
      input[i] = input[(size - i) % size] = real * real + imaginary * imaginary;
    }
    fft.realTransform(output, input);
    const energy = output[0]! || 1;
    for (let lag = 0; lag <= maxLag; lag++) result[lag] = output[2 * lag]! / energy;
    return result;
  }

  const ofWindow = ofWindowed(new Float64Array(length).fill(1)).slice();
  return (frame) => {
    ofWindowed(frame);
    for (let lag = 0; lag <= maxLag; lag++) result[lag]! /= ofWindow[lag]!;
    return result;
  };
}
