import { ByteWindow, type Chunks } from '@/lib/model/byte-window';
import { unionOf, type Range } from '@/lib/model/range';
import { analyseProsody, HumVoice } from './hum';
import { bytesPerFrame, readChannel, writeChannel, type PcmFormat } from './pcm';

/** The original fades into the hum and back over this long, outside the region. */
export const FADE_SECONDS = 0.005;
/** How much of the sound on each side is analysed too, so that the shortest region has a pitch. */
const CONTEXT_SECONDS = 0.08;
/** A long region is hummed in pieces of this length, which bounds memory and the time of a step. */
const PIECE_SECONDS = 4;

/**
 * Passes interleaved samples through, with every channel hummed in the regions (in seconds, in any
 * order). All bytes outside the regions and their fades come out as they went in.
 */
export async function* humStream(
  source: Chunks,
  format: PcmFormat,
  regions: readonly Range[],
): AsyncGenerator<Uint8Array> {
  const frameBytes = bytesPerFrame(format);
  const frames = (seconds: number) => Math.ceil(seconds * format.sampleRate);
  const context = frames(CONTEXT_SECONDS);
  const input = new ByteWindow(source);
  let position = 0;

  async function* passUntil(end: number) {
    while (position < end) {
      const bytes = await input.view(position, end);
      if (bytes.length === 0) return;
      yield bytes;
      position += bytes.length;
      input.forget(position - context * frameBytes);
    }
  }

  try {
    for (const span of spansOf(regions, format.sampleRate)) {
      const voices = Array.from({ length: format.channels }, () => new HumVoice(format.sampleRate));
      yield* passUntil(span.start * frameBytes);
      for (let start = Math.max(0, span.start); start < span.end; start += frames(PIECE_SECONDS)) {
        const end = Math.min(span.end, start + frames(PIECE_SECONDS));
        const first = Math.max(0, start - context);
        const around = await input.copy(first * frameBytes, (end + context) * frameBytes);
        const piece = around.subarray((start - first) * frameBytes, (end - first) * frameBytes);
        if (piece.length === 0) return;
        voices.forEach((voice, channel) => {
          const original = readChannel(around, format, channel);
          const prosody = analyseProsody(original, format.sampleRate);
          const hum = voice.sing(prosody, start - first, Math.floor(piece.length / frameBytes));
          const fromEdge = { start: start - span.start, end: span.end - start };
          crossfade(hum, original.subarray(start - first), fromEdge, frames(FADE_SECONDS));
          writeChannel(piece, format, channel, hum);
        });
        yield piece;
        position += piece.length;
        input.forget(position - context * frameBytes);
      }
    }
    yield* passUntil(Infinity);
  } finally {
    await input.close();
  }
}

/** The regions with their fades, in frames. Joined, so that no fade falls within another region. */
function spansOf(regions: readonly Range[], sampleRate: number): Range[] {
  const fade = Math.ceil(FADE_SECONDS * sampleRate);
  const spans = regions.map(({ start, end }) => {
    if (!(start <= end)) throw new RangeError(`A region cannot run from ${start} s to ${end} s.`);
    return {
      start: Math.floor(start * sampleRate) - fade,
      end: Math.ceil(end * sampleRate) + fade,
    };
  });
  return unionOf(spans.filter((span) => span.end > fade));
}

/** `fromEdge` is how far the first sample of `hum` lies from each end of its span. */
function crossfade(hum: Float32Array, original: Float32Array, fromEdge: Range, fade: number): void {
  function blend(i: number, depth: number): void {
    if (i < 0 || i >= hum.length) return;
    const angle = ((depth + 0.5) / fade) * (Math.PI / 2);
    hum[i] = Math.sin(angle) * hum[i]! + Math.cos(angle) * original[i]!;
  }
  for (let depth = 0; depth < fade; depth++) {
    blend(depth - fromEdge.start, depth);
    blend(fromEdge.end - 1 - depth, depth);
  }
}
