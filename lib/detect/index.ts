import type { LoadAsset } from '@/lib/model/assets';
import { messageOf } from '@/lib/model/errors';
import type { Proposal } from '@/lib/model/mention';
import { pause } from '@/lib/model/pause';
import type { Segment } from '@/lib/model/segment';
import { DEFAULT_EAGERNESS, MIN_SCORE } from './eagerness';
import type {
  DetectSettings,
  RecogniserFinding,
  Recogniser,
  RecogniserFactory,
} from './recogniser';
import { RECOGNISERS } from './registry';
import { type Ballot, vote } from './vote';

/** A document is searched in pieces of this length, which is a few screens of text. */
const PIECE_CHARACTERS = 8000;

export interface DetectOptions {
  /** The work starts here, and wraps around. It does not change the result. */
  firstSegmentId?: string;
  /** Gets the provisional proposals of each piece of the document, as it is done. */
  onPiece?: (proposals: Proposal[]) => void;
  signal?: AbortSignal;
}

export interface Detector {
  /** What the user should know, such as that the language has no model. Includes `failures`. */
  notices: string[];
  /** Why recognisers could not be loaded. Names that only they would find are missed. */
  failures: string[];
  /** The proposals for one document, in its order. They do not overlap. */
  detect(segments: readonly Segment[], options?: DetectOptions): Promise<Proposal[]>;
}

function piecesOf(segments: readonly Segment[], firstSegmentId?: string): (readonly Segment[])[] {
  const pieces: Segment[][] = [];
  let characters = Infinity;
  let first = 0;
  for (const segment of segments) {
    if (characters >= PIECE_CHARACTERS) {
      pieces.push([]);
      characters = 0;
    }
    pieces.at(-1)!.push(segment);
    characters += segment.text.length + 1;
    if (segment.id === firstSegmentId) first = pieces.length - 1;
  }
  // Passages are remembered by their array, so a short document is cut into words only once.
  if (pieces.length === 1) return [segments];
  return [...pieces.slice(first), ...pieces.slice(0, first)];
}

async function detect(
  recognisers: readonly Recogniser[],
  minScore: number,
  document: readonly Segment[],
  { firstSegmentId, onPiece, signal }: DetectOptions,
): Promise<Proposal[]> {
  const ballots = new Map<string, Ballot[]>(document.map(({ id }) => [id, []]));
  const hasModel = recognisers.some(({ id }) => id === 'model');
  async function ask(
    recogniser: Recogniser,
    find: () => RecogniserFinding[] | Promise<RecogniserFinding[]>,
  ): Promise<void> {
    await pause();
    signal?.throwIfAborted();
    const { id, weight = 1, weightBesideModel = weight } = recogniser;
    for (const finding of await find()) {
      const score = finding.score * (hasModel ? weightBesideModel : weight);
      ballots.get(finding.segmentId)?.push({ ...finding, score, recogniser: id });
    }
  }
  const settle = (segment: Segment): Proposal[] =>
    segment.role === 'tag' ? [] : vote(segment, ballots.get(segment.id)!, minScore);

  for (const each of recognisers.filter(({ piecewise }) => !piecewise)) {
    await ask(each, () => each.recognise(document, document));
  }
  const settled = new Map<string, Proposal[]>();
  for (const piece of piecesOf(document, firstSegmentId)) {
    for (const each of recognisers.filter(({ piecewise }) => piecewise)) {
      await ask(each, () => each.recognise(piece, document));
    }
    for (const segment of piece) settled.set(segment.id, settle(segment));
    onPiece?.(piece.flatMap(({ id }) => settled.get(id)!));
  }

  const provisional = document.flatMap(({ id }) => settled.get(id)!);
  const counts = document.map(({ id }) => ballots.get(id)!.length);
  for (const each of recognisers)
    await ask(each, () => each.followUp?.(provisional, document) ?? []);
  return document.flatMap((segment, at) =>
    ballots.get(segment.id)!.length > counts[at]! ? settle(segment) : settled.get(segment.id)!,
  );
}

/** Loads the recognisers that suit the settings. Pass `factories` to use only some. */
export async function createDetector(
  settings: DetectSettings,
  loadAsset: LoadAsset,
  factories: readonly RecogniserFactory[] = RECOGNISERS,
): Promise<Detector> {
  const made = await Promise.allSettled(factories.map(async (make) => make(settings, loadAsset)));
  const recognisers = made.flatMap((each) => (each.status === 'fulfilled' && each.value) || []);
  const failures = [
    ...new Set(made.flatMap((each) => (each.status === 'rejected' ? messageOf(each.reason) : []))),
  ];
  const minScore = MIN_SCORE[settings.eagerness ?? DEFAULT_EAGERNESS];
  return {
    notices: [...failures, ...recognisers.flatMap(({ notices = [] }) => notices)],
    failures,
    // Recognisers cache by the array of segments. They get a copy, so that their caches end with
    // this call.
    detect: (segments, options = {}) => detect(recognisers, minScore, [...segments], options),
  };
}
