import { ByteWindow, type Chunks } from '@/lib/model/byte-window';
import { overlaps, unionOf, type Range } from '@/lib/model/range';
import type { Region, StandIn } from '@/lib/model/sound';
import { analyseProsody, HumVoice } from './hum';
import { bytesPerFrame, readChannel, writeChannel, type PcmFormat } from './pcm';
import { overlay } from './stand-ins';

/** The original fades into the hum and back over this long, outside the region. */
export const FADE_SECONDS = 0.005;
/** How much of the sound on each side is analysed too, so that the shortest region has a pitch. */
const CONTEXT_SECONDS = 0.08;
/** A long region is hummed in pieces of this length, which bounds memory and the time of a step. */
const PIECE_SECONDS = 4;
/** The most of its source that `humStream` holds on to at a time. */
export const HELD_SECONDS = PIECE_SECONDS + 2 * CONTEXT_SECONDS;

/**
 * Passes interleaved samples through, with every channel replaced in the regions (in seconds, in any
 * order). All bytes outside the regions and their fades come out as they went in.
 */
export async function* humStream(
  source: Chunks,
  format: PcmFormat,
  regions: readonly Region[],
): AsyncGenerator<Uint8Array> {
  const frameBytes = bytesPerFrame(format);
  const frames = (seconds: number) => Math.ceil(seconds * format.sampleRate);
  const context = frames(CONTEXT_SECONDS);
  const input = new ByteWindow(source);
  const { sampleRate } = format;
  const fade = frames(FADE_SECONDS);
  const spansWith = (wanted: StandIn): Range[] =>
    spansOf(
      regions.filter(({ sound = 'hum' }) => sound === wanted),
      sampleRate,
    );
  const spans = { hum: spansWith('hum'), tone: spansWith('tone'), silence: spansWith('silence') };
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
    for (const span of unionOf(Object.values(spans).flat())) {
      const voices = Array.from({ length: format.channels }, () => new HumVoice(sampleRate));
      yield* passUntil(span.start * frameBytes);
      for (let start = Math.max(0, span.start); start < span.end; start += frames(PIECE_SECONDS)) {
        const end = Math.min(span.end, start + frames(PIECE_SECONDS));
        const first = Math.max(0, start - context);
        const around = await input.copy(first * frameBytes, (end + context) * frameBytes);
        const piece = around.subarray((start - first) * frameBytes, (end - first) * frameBytes);
        if (piece.length === 0) return;
        const length = Math.floor(piece.length / frameBytes);
        const isHummed = spans.hum.some((each) => overlaps(each, span));
        voices.forEach((voice, channel) => {
          const original = readChannel(around, format, channel);
          const hum = isHummed
            ? voice.sing(analyseProsody(original, sampleRate), start - first, length)
            : new Float32Array(length);
          for (const sound of ['tone', 'silence'] as const)
            for (const each of spans[sound].filter((other) => overlaps(other, span)))
              overlay(hum, sound, each, { first: start, sampleRate, fade });
          const fromEdge = { start: start - span.start, end: span.end - start };
          crossfade(hum, original.subarray(start - first), fromEdge, fade);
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
