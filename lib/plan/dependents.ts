import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { overlaps, unionOf } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { memoisedForRecent } from '@/lib/text/recent';
import { hasCapital } from '@/lib/text/words';
import { areAlike, rangesOf, significant, tokensIn } from './linking/line';
import { Links } from './linking/links';
import { PassageTrace } from './linking/passage';
import { Trace } from './linking/trace';

/** An interpreter or an unaligned translation lags by about this much. */
const NEARBY_SECONDS = 5;
/** A shorter word sounds like too many parts of identifiers to be looked for by its sound. */
const MIN_SOUNDALIKE_LENGTH = 4;

interface Answer {
  dependents: TextRange[];
  doubtful: TextRange[];
  suspected?: TextRange[];
}

const documentOf = memoisedForRecent((content: Content) => ({
  links: new Links(content),
  answers: new Map<string, Answer>(),
  passages: new Map<string, TextRange[]>(),
}));

const keyOf = ({ segmentId, start, end }: TextRange): string => `${start}:${end}:${segmentId}`;

/** In the document's order, without overlaps, and without the mention's own segment. */
function tidied(content: Content, mention: TextRange, ranges: readonly TextRange[]): TextRange[] {
  return [...groupBy(ranges, ({ segmentId }) => segmentId)]
    .filter(([segmentId]) => segmentId !== mention.segmentId)
    .flatMap(([segmentId, own]) => unionOf(own).map((range) => ({ segmentId, ...range })))
    .sort(indexOf(content).compare);
}

function answerFor(content: Content, mention: TextRange): Answer {
  const { links, answers } = documentOf(content);
  const key = keyOf(mention);
  let answer = answers.get(key);
  if (!answer) {
    const segment = links.get(mention.segmentId);
    const trace = segment && new Trace(links, segment, mention);
    const ranges = trace?.hits.flatMap((hit) => hit.ranges) ?? [];
    answer = { dependents: tidied(content, mention, ranges), doubtful: trace?.doubtful ?? [] };
    answers.set(key, answer);
  }
  return answer;
}

/** Words that look like the mention's, on other tiers around its time and in hidden text. */
function lookalikes(links: Links, segment: Segment, mention: TextRange): TextRange[] {
  if (segment.hidden || segment.role === 'sound' || segment.role === 'tag') return [];
  const words = significant(tokensIn(links.lineOf(segment), [mention]));
  const inHiddenText = words
    .filter(({ text }) => text.length >= MIN_SOUNDALIKE_LENGTH && hasCapital(text))
    .flatMap(({ text }) => links.hiddenLike(text));
  if (!segment.time) return inHiddenText;
  const { start, end } = segment.time;
  const around = { start: start - NEARBY_SECONDS, end: end + NEARBY_SECONDS };
  const nearby = links.rootsDuring(around, segment.tier).flat();
  const onOtherTiers = nearby.flatMap((other) => {
    if (other.role === 'sound' || other.role === 'tag' || other.id === segment.parentId) return [];
    const line = links.lineOf(other);
    const alike = line.tokens.filter((token) => words.some((word) => areAlike(word, token)));
    return rangesOf(line, alike);
  });
  return [...onOtherTiers, ...inHiddenText];
}

/**
 * The ranges of other segments that spell out this mention, and that the file's structure or times
 * link to it. Where the name cannot be placed in a linked line, that is all of the line.
 */
export function dependentsOf(content: Content, mention: TextRange): TextRange[] {
  return answerFor(content, mention).dependents;
}

/** What says the same as a withheld passage on other tiers, and all that depends on either. */
export function withheldWith(content: Content, passage: TextRange): TextRange[] {
  const { links, passages } = documentOf(content);
  const key = keyOf(passage);
  if (!passages.has(key)) {
    const ranges = [...new PassageTrace(links, passage).ranges, ...dependentsOf(content, passage)];
    passages.set(
      key,
      tidied(
        content,
        passage,
        ranges.filter(({ start, end }) => start < end),
      ),
    );
  }
  return passages.get(key)!;
}

/** The ranges that may spell out this mention, where only the text says so. */
export function suspectedDependentsOf(content: Content, mention: TextRange): TextRange[] {
  const answer = answerFor(content, mention);
  if (answer.suspected) return answer.suspected;
  const { links } = documentOf(content);
  const segment = links.get(mention.segmentId);
  const ranges = [...answer.doubtful, ...(segment ? lookalikes(links, segment, mention) : [])];
  const isDependent = (range: TextRange): boolean =>
    answer.dependents.some((each) => each.segmentId === range.segmentId && overlaps(each, range));
  answer.suspected = tidied(
    content,
    mention,
    ranges.filter((range) => !isDependent(range)),
  );
  return answer.suspected;
}
