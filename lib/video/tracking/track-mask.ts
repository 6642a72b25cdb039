import { boxAround, cutTo, widened } from '@/lib/model/box';
import { InputError } from '@/lib/model/errors';
import { type Box, type Keyframe, type MaskKind, WHOLE_PICTURE } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';
import { withLostStepsFilled, keyframesFor, lostIn, type Widening } from './path';
import type { RunSearch, Search, HandSide, SearchedFrame } from './search';
import * as targets from './targets';
import { type Trail, trailsIn } from './trails';

export type TrackedKind = Exclude<MaskKind, 'rectangle' | 'frame'>;

export interface TrackingTask {
  covers: TrackedKind;
  range: Range;
  dominant: HandSide;
  /** The picture's width over its height. */
  aspect: number;
  runSearch: RunSearch;
  /** Asks which of several people it is. They come from left to right. */
  choose(people: Trail[]): Promise<Trail>;
  onProgress(fraction: number): void;
}

export interface TrackedPath {
  keyframes: Keyframe[];
  lost: Range[];
}

/** A target that is hidden at the mask's edge is often seen just outside it. */
const CONTEXT_SECONDS = 0.3;
/** A head is slow. A hand is looked for in each frame, up to 30 a second. */
const STEP_SECONDS = { head: 0.1, hand: 0.033 };
/** A face that is found for less than this share of the best one's frames is no person. */
const MIN_PRESENCE = 0.1;
/** Around the faces, in their own sizes: what the mouth model is shown, and the hand model. */
const VIEWS = { mouths: 1, hands: { left: 3.5, top: 2, right: 3.5, bottom: 5.5 } };
const WIDENING = { head: { perSecond: 1, most: 0.5 }, hand: { perSecond: 6, most: Infinity } };
/** Roughly the share of the time that finding the faces takes. */
const FACES_SHARE: Record<TrackedKind, number> = {
  face: 1,
  mouth: 0.5,
  'signing-space': 0.3,
  hand: 0.1,
};

export function isTracked(covers: MaskKind | undefined): covers is TrackedKind {
  return !!covers && covers in FACES_SHARE;
}

function placeOf(trail: Trail): Box {
  return boxAround([...trail.values()]);
}

function peopleIn(faces: readonly SearchedFrame[]): Trail[] {
  const trails = trailsIn(faces);
  const most = Math.max(...trails.map(({ size }) => size));
  return trails
    .filter(({ size }) => size >= MIN_PRESENCE * most)
    .sort((a, b) => placeOf(a).x - placeOf(b).x);
}

/** Finds the people, and proposes keyframes that follow the mouth, hand or face of one of them. */
export async function trackMask(task: TrackingTask): Promise<TrackedPath> {
  const { covers, range, dominant, aspect, runSearch, onProgress } = task;
  const wider = { start: range.start - CONTEXT_SECONDS, end: range.end + CONTEXT_SECONDS };
  const share = FACES_SHARE[covers];
  const faces = await runSearch(
    { model: 'faces', range: wider, crop: WHOLE_PICTURE, stepSeconds: STEP_SECONDS.head },
    (done) => onProgress(share * done),
  );
  const people = peopleIn(faces);
  if (people.length === 0)
    throw new InputError('No face was found in this view at this time. Draw the mask by hand.');
  const person = people.length > 1 ? await task.choose(people) : people[0]!;
  const cast = { person, others: people.filter((other) => other !== person) };

  function searchCloser(model: keyof typeof VIEWS, stepSeconds: number): Promise<SearchedFrame[]> {
    const views = [...person.values()].map((face) => widened(face, VIEWS[model]));
    const crop = cutTo(boxAround(views), WHOLE_PICTURE);
    const search: Search = { model, range: wider, crop, stepSeconds };
    return runSearch(search, (done) => onProgress(share + (1 - share) * done));
  }
  const ownHands = async (stepSeconds: number): Promise<SearchedFrame[]> =>
    targets.handsOf(await searchCloser('hands', stepSeconds), cast);
  const stepsFor: Record<TrackedKind, () => Promise<targets.TargetStep[]>> = {
    face: async () => targets.faceSteps(faces, person),
    mouth: async () => targets.mouthSteps(await searchCloser('mouths', STEP_SECONDS.head), person),
    hand: async () => targets.handSteps(await ownHands(STEP_SECONDS.hand), dominant, aspect),
    'signing-space': async () =>
      targets.signingSpaceSteps(await ownHands(STEP_SECONDS.head), person, aspect),
  };

  const steps = await stepsFor[covers]();
  const widening: Widening = {
    ...WIDENING[covers === 'hand' ? 'hand' : 'head'],
    within: boxAround([...person.values()].map(targets.signingSpaceOf)),
  };
  return {
    keyframes: keyframesFor(withLostStepsFilled(steps, widening), range),
    lost: lostIn(steps, range),
  };
}
