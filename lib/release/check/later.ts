// What is hidden in a document now, and still shows in a candidate that was frozen earlier.
import { groupBy } from '@/lib/model/group-by';
import type { Box, Mask } from '@/lib/model/mask';
import { type Edit, rangeOf, type TextRange } from '@/lib/model/mention';
import { extentOf, type Range, shifted, unionOf, without } from '@/lib/model/range';
import type { Finding } from '@/lib/model/release';
import { indexOf } from '@/lib/model/segment-index';
import { type Region, SOUNDS } from '@/lib/model/sound';
import type { PlannedDocument } from '@/lib/plan';
import { foldCorrections } from '@/lib/plan/corrections';
import { fileNameSegmentId } from '@/lib/pseudonyms/file-names';
import { overlapFinder } from '@/lib/text/search';
import { fold, wordsOf } from '@/lib/text/words';
import { boxAt } from '@/lib/video/mask-geometry';
import { allTracksOf, type NamedDocument, type ReleaseDocument } from '../document';
import type { TextOptions } from '../text-files';
import { planOf } from '../track-files';
import { documentFindings, keptMentions, remainingNames, type StoredFile } from './files';
import { finding, textPlace, timePlace } from './finding';
import type { NameSearch } from './name-search';

const MAX_QUOTED_CHARACTERS = 60;
/** Less than this of a sound is the rounding of two ways to reckon one time. */
const MIN_SECONDS = 0.01;
const MASK_STEP_SECONDS = 0.04;
/** As a share of the picture: under a pixel. */
const MASK_TOLERANCE = 0.0002;

type Planned = Pick<ReleaseDocument, 'content' | 'plan'>;
/** `quote` may be a correction's words, which stand in place of the range. */
type Shown = TextRange & { quote: string };

/** What a plan takes out of the source. A correction's `replacement` has the words that it shows. */
function removedBy({ content, plan }: Planned): Edit[] {
  return foldCorrections(
    content,
    plan.spans.map((span) => ({ ...rangeOf(span), replacement: ' ' })),
  );
}

/** The words in these ranges of a text. Each word of `staying` cancels one that equals it. */
function wordsGone(text: string, ranges: readonly Range[], staying: string): Range[] {
  const wordIn = (whole: string) => (word: Range) => fold(whole.slice(word.start, word.end));
  const left = groupBy(wordsOf(staying), wordIn(staying));
  return ranges
    .flatMap(({ start, end }) =>
      wordsOf(text.slice(start, end)).map((word) => shifted(word, start)),
    )
    .filter((word) => !left.get(wordIn(text)(word))?.pop());
}

function textStillShown(frozen: ReleaseDocument, now: Planned): Shown[] {
  const [before, after] = [removedBy(frozen), removedBy(now)];
  const [beforeAt, afterAt] = [overlapFinder(before), overlapFinder(after)];
  const leftOut = allTracksOf(frozen)
    .filter(({ id }) => !frozen.tracks.some((track) => track.id === id))
    .map(({ id }) => fileNameSegmentId(id));
  const textOf = ({ segmentId }: TextRange): string =>
    leftOut.includes(segmentId) ? '' : (indexOf(frozen.content).get(segmentId)?.text ?? '');
  const inSource = after.flatMap((edit): Shown[] => {
    const text = textOf(edit);
    const gone = wordsGone(text, without(edit, beforeAt(edit)), edit.replacement);
    if (gone.length === 0) return [];
    const { start, end } = extentOf(gone);
    return [{ segmentId: edit.segmentId, start, end, quote: text.slice(start, end) }];
  });
  const inCorrections = before.flatMap(({ replacement: text, ...range }): Shown[] => {
    const staying = [
      ...without(range, afterAt(range)).map(({ start, end }) => textOf(range).slice(start, end)),
      ...afterAt(range).map(({ replacement }) => replacement),
    ];
    const gone = wordsGone(text, [{ start: 0, end: text.length }], staying.join(' '));
    if (gone.length === 0 || !textOf(range)) return [];
    const { start, end } = extentOf(gone);
    return [{ ...range, quote: text.slice(start, end) }];
  });
  return [...inSource, ...inCorrections];
}

/** A hum does not stand in for silence, since it keeps the melody. */
function stillHeard(
  before: readonly Region[],
  after: readonly Region[],
  duration: number,
): Range[] {
  const isHum = ({ sound = SOUNDS[0] }: Region): boolean => sound === SOUNDS[0];
  const outside = [
    { start: -Infinity, end: 0 },
    { start: duration, end: Infinity },
  ];
  const heard = after.flatMap((region) =>
    without(region, [...outside, ...before.filter((old) => isHum(region) || !isHum(old))]),
  );
  return unionOf(heard).filter(({ start, end }) => end - start > MIN_SECONDS);
}

function covers(outer: Box, inner: Box): boolean {
  const spans = (from: 'x' | 'y', size: 'width' | 'height'): boolean =>
    outer[from] <= Math.max(0, inner[from]) + MASK_TOLERANCE &&
    outer[from] + outer[size] >= Math.min(1, inner[from] + inner[size]) - MASK_TOLERANCE;
  return spans('x', 'width') && spans('y', 'height');
}

/** The masks that at some moment lie within none of those `before`. */
function stillSeen(before: readonly Mask[], after: readonly Mask[], duration: number): Range[] {
  const keyOf = ({ start, end, keyframes }: Mask): string =>
    JSON.stringify([start, end, keyframes]);
  const unchanged = new Set(before.map(keyOf));
  return after.filter((mask) => {
    if (unchanged.has(keyOf(mask))) return false;
    const [start, end] = [Math.max(0, mask.start), Math.min(duration, mask.end)];
    const steps = start > end ? -1 : Math.max(1, Math.ceil((end - start) / MASK_STEP_SECONDS));
    for (let step = 0; step <= steps; step++) {
      const time = Math.min(end, start + step * MASK_STEP_SECONDS);
      const isCovering = (old: Mask): boolean =>
        old.start <= time + MIN_SECONDS &&
        time - MIN_SECONDS <= old.end &&
        covers(boxAt(old, time), boxAt(mask, time));
      if (!before.some(isCovering)) return true;
    }
    return false;
  });
}

/** `now` is planned with the candidate's recordings, under the offsets that they have today. */
function recordingFindings(frozen: ReleaseDocument, now: PlannedDocument): Finding[] {
  const today = <Track extends { id: string; offset: number }>(track: Track): Track => ({
    ...track,
    offset: now.recordings?.find(({ id }) => id === track.id)?.offset ?? track.offset,
  });
  const replanned = { ...frozen, plan: now.plan, allTracks: allTracksOf(frozen).map(today) };
  return frozen.tracks.flatMap((track) => {
    const { fileName, duration, hasSound } = track;
    const [before, after] = [planOf(frozen, track), planOf(replanned, today(track))];
    const found = [
      ['heard', hasSound ? stillHeard(before.regions, after.regions, duration) : []],
      ['seen', stillSeen(before.masks, after.masks, duration)],
    ] as const;
    return found.flatMap(([sense, times]) => {
      const message = `Something that is now hidden can still be ${sense} in ${fileName}.`;
      // A place says only where a stretch begins. The ends go into the id too, so that a waiver
      // cannot cover a longer stretch.
      const places = times.map((time) => timePlace(time, today(track).offset));
      const extent = times.map(({ end }) => end.toFixed(2));
      return times.length > 0 ? finding('later', frozen.id, message, places, extent) : [];
    });
  });
}

/** Turns the leak check's findings of names into findings of the kind `later`. */
export function asLater(findings: readonly Finding[]): Finding[] {
  return findings.flatMap(({ kind, documentId, message, places, id }) =>
    kind === 'name' ? finding('later', documentId, message, places, id) : [],
  );
}

export interface LaterSearches {
  /** Searches for the names that the candidate was checked for, and for those hidden since. */
  checked: NameSearch;
  unchecked: NameSearch;
}

export async function laterFindings(
  frozen: NamedDocument,
  now: PlannedDocument,
  files: readonly StoredFile[],
  searches: LaterSearches,
  options: TextOptions,
): Promise<Finding[]> {
  const { id, fileName, content } = frozen;
  const shown = textStillShown(frozen, now);
  const corrected = content.segments.flatMap(({ id: segmentId, text, corrects }) =>
    corrects && overlapFinder(shown)(corrects).length > 0
      ? { segmentId, start: 0, end: text.length }
      : [],
  );
  // What is reported by its place is not reported again by its name.
  const excused = [...keptMentions(now), ...shown, ...corrected];
  const excusedAt = overlapFinder(excused);
  if (keptMentions(frozen).some((keep) => excusedAt(keep).length === 0)) {
    for (const each of await remainingNames(frozen, searches.checked)) {
      if (each.isExcused && excusedAt(each).length === 0)
        shown.push({ ...rangeOf(each), quote: indexOf(content).textOf(each) });
    }
  }
  const inText = Array.from(
    groupBy(shown, ({ quote }) => quote),
    ([quote, ranges]) => {
      const cut = quote.length > MAX_QUOTED_CHARACTERS;
      const words = cut ? `${quote.slice(0, MAX_QUOTED_CHARACTERS)}…` : quote;
      const message = `${fileName}: “${words}” is now hidden, and still stands in the text.`;
      const places = ranges.map((range) => textPlace(content, range));
      return finding('later', id, message, places, quote);
    },
  );
  const byName = await documentFindings(frozen, files, searches.unchecked, { ...options, excused });
  return [...inText, ...asLater(byName), ...recordingFindings(frozen, now)];
}
