import type { ListedName, Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

/** Reads a file under `public/`: from the server in a worker, from the disk in Node. */
export type LoadAsset = (path: string) => Promise<Uint8Array>;

export interface DetectSettings {
  /** A language tag such as `en` or `kpv`. */
  language: string;
  /** The team's own list, which always matches. */
  names: readonly ListedName[];
}

/** One way of finding mentions. */
export interface Recogniser {
  id: string;
  recognise(segments: readonly Segment[]): Proposal[] | Promise<Proposal[]>;
}
