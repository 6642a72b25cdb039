import { viewOf } from '@/lib/containers/bytes';

interface SampleCodec {
  bytes: number;
  /** Full scale is from -1 to 1. */
  read(view: DataView, at: number): number;
  write(view: DataView, at: number, value: number): void;
}

function quantise(value: number, fullScale: number): number {
  // Math.round is several times slower.
  const nearest = Math.floor(value * fullScale + 0.5);
  return nearest < -fullScale ? -fullScale : nearest < fullScale ? nearest : fullScale - 1;
}

/** The sample encodings, by ffmpeg's names for them. */
const CODECS = {
  u8: {
    bytes: 1,
    read: (view, at) => view.getUint8(at) / 128 - 1,
    write: (view, at, value) => view.setUint8(at, quantise(value, 128) + 128),
  },
  s16le: {
    bytes: 2,
    read: (view, at) => view.getInt16(at, true) / 2 ** 15,
    write: (view, at, value) => view.setInt16(at, quantise(value, 2 ** 15), true),
  },
  s24le: {
    bytes: 3,
    read: (view, at) => (view.getUint16(at, true) | (view.getInt8(at + 2) << 16)) / 2 ** 23,
    write(view, at, value) {
      const sample = quantise(value, 2 ** 23);
      view.setUint16(at, sample & 0xffff, true);
      view.setInt8(at + 2, sample >> 16);
    },
  },
  s32le: {
    bytes: 4,
    read: (view, at) => view.getInt32(at, true) / 2 ** 31,
    write: (view, at, value) => view.setInt32(at, quantise(value, 2 ** 31), true),
  },
  f32le: {
    bytes: 4,
    read: (view, at) => view.getFloat32(at, true),
    write: (view, at, value) => view.setFloat32(at, value, true),
  },
  f64le: {
    bytes: 8,
    read: (view, at) => view.getFloat64(at, true),
    write: (view, at, value) => view.setFloat64(at, value, true),
  },
} satisfies Record<string, SampleCodec>;

export type SampleEncoding = keyof typeof CODECS;

/** The layout of interleaved samples. A frame is one sample of each channel. */
export interface PcmFormat {
  sampleRate: number;
  channels: number;
  encoding: SampleEncoding;
}

export function bytesPerFrame({ encoding, channels }: PcmFormat): number {
  return CODECS[encoding].bytes * channels;
}

/** One channel of `frames`. Samples that are not finite numbers are read as silence. */
export function readChannel(frames: Uint8Array, format: PcmFormat, channel: number): Float32Array {
  const { bytes, read } = CODECS[format.encoding];
  const stride = bytesPerFrame(format);
  const view = viewOf(frames);
  const samples = new Float32Array(Math.floor(frames.length / stride));
  for (let i = 0; i < samples.length; i++) {
    const sample = read(view, i * stride + channel * bytes);
    if (Number.isFinite(sample)) samples[i] = sample;
  }
  return samples;
}

/** Overwrites one channel of `frames`, clipping where the encoding has limits. */
export function writeChannel(
  frames: Uint8Array,
  format: PcmFormat,
  channel: number,
  samples: Float32Array,
): void {
  const { bytes, write } = CODECS[format.encoding];
  const stride = bytesPerFrame(format);
  const view = viewOf(frames);
  for (let i = 0; i < samples.length; i++) write(view, i * stride + channel * bytes, samples[i]!);
}
