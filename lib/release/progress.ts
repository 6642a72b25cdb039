// Shares the progress bar of a render among its documents and recordings.
import { pause } from '@/lib/model/pause';
import { sum } from '@/lib/model/sum';
import { sharesBefore } from '@/lib/model/work';
import type { ReleaseDocument, ReleaseTrack } from './document';

/** Roughly how much longer a second of video takes than a second of sound, for the progress bar. */
const VIDEO_COST = 30;
/** A transcript counts as this many seconds of sound. */
const TRANSCRIPT_COST = 10;

export interface Control {
  signal: AbortSignal;
  onProgress(fraction: number, step: string): void;
}

/** The control for one step of the work, which takes its progress from `from` to `to`. */
export function partOf<C extends Control>(control: C, from: number, to: number): C {
  return {
    ...control,
    onProgress: (done: number, step: string) => control.onProgress(from + (to - from) * done, step),
  };
}

function costOf({ duration, hasPicture }: ReleaseTrack): number {
  return duration * (hasPicture ? VIDEO_COST : 1);
}

/** The share of the work that lies before each of the tracks, and then 1. */
export function sharesOf(tracks: readonly ReleaseTrack[]): number[] {
  return sharesBefore(tracks.map(costOf));
}

/** Each document with the control for its part of the work. Throws once the work is aborted. */
export async function* eachWithProgress<D extends ReleaseDocument, C extends Control>(
  documents: Iterable<D>,
  control: C,
): AsyncGenerator<[D, C]> {
  const costs: number[] = [];
  for (const { tracks } of documents) {
    costs.push(TRANSCRIPT_COST + sum(tracks, (track) => costOf(track)));
    await pause();
  }
  const shares = sharesBefore(costs);
  let at = 0;
  for (const document of documents) {
    await pause();
    control.signal.throwIfAborted();
    yield [document, partOf(control, shares[at]!, shares[++at]!)];
  }
}
