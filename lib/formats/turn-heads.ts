import { groupBy } from '@/lib/model/group-by';
import type { Range } from '@/lib/model/range';
import { fold } from '@/lib/text/words';
import { secondsOf } from './clock';
import { isAnonymous } from './speakers';

/** What stands before the words of a turn. */
export interface Head {
  /** Where the words begin. */
  length: number;
  label?: Range & { text: string };
  start?: number;
  end?: number;
}

const CLOCK = String.raw`\d{1,3}:\d\d(?::\d\d)?(?:[.,]\d{1,3}|-\d(?![\d:]))?`;
const STAMP = String.raw`[\[(#]?(?<start>${CLOCK})(?: ?(?:-->|[-–]) ?(?<end>${CLOCK}))?[\])#]?`;
const LABEL_WORD = String.raw`[\p{L}\p{M}\p{N}_.'’#-]{0,24}`;
const LABEL = String.raw`(?<label>\p{L}${LABEL_WORD}(?:,? (?:(?:van|von|de[nr]?|da|di) ){0,2}[\p{Lu}\p{Lo}\p{N}]${LABEL_WORD}){0,3})`;
const COLON = String.raw`\s?(?::(?:\s+|$)|：\s*)`;
const HEADS = [
  String.raw`${STAMP}\s*(?:[-–] )?${LABEL}${COLON}`,
  String.raw`${LABEL}\s*${STAMP}${COLON}`,
  String.raw`${LABEL}${COLON}(?:(?=[\[(#])${STAMP}\s*)?`,
  String.raw`${STAMP}\s*(?=\P{Ll})${LABEL}\s*$`,
  String.raw`(?=\P{Ll})${LABEL}\s+${STAMP}\s*$`,
  // A bare 10:30 before more words may as well be a time of day, which someone may want to hide.
  String.raw`(?=[\[(#]|\d+:\d\d:|\S+\s*$)${STAMP}(?:\s+|$)`,
].map((head) => new RegExp(String.raw`^\s{0,20}${head}`, 'du'));
const BARE_LABEL = new RegExp(String.raw`^(?=\P{Ll})${LABEL}\s*$`, 'du');
const HEAD_LENGTH = 160;

/** Labels that head a form's field or a remark. */
const HEADINGS = new Set(
  `note notes nb ps date time place location address phone tel email e-mail subject re from to cc
  title topic duration comment example source summary age name datum ort anmerkung betreff lieu
  objet remarque huom paikka aika дата место тема примечание`.split(/\s+/),
);
/** In a transcript, at least this share of the paragraphs begins a turn. */
const MIN_TURN_SHARE = 0.05;

function headOf(match: RegExpExecArray | null): Head | undefined {
  if (!match) return undefined;
  const { label, start, end } = match.groups!;
  const head: Head = { length: match[0].length };
  if (start) head.start = secondsOf(start);
  if (end) head.end = secondsOf(end);
  if (!label) return head;
  const [from, to] = match.indices!.groups!.label!;
  return { ...head, label: { text: label, start: from, end: to } };
}

function candidatesIn(text: string, followsStamp: boolean): Head[] {
  // A NUL marks the cut, so that a pattern's `$` does not take it for the end of the paragraph.
  const opening = text.length > HEAD_LENGTH ? `${text.slice(0, HEAD_LENGTH)}\0` : text;
  if (!/[:：]/.test(opening) && !followsStamp) return [];
  const spaced = opening.replaceAll('\u00a0', ' ');
  const patterns = followsStamp ? [...HEADS, BARE_LABEL] : HEADS;
  return patterns.flatMap((pattern) => headOf(pattern.exec(spaced)) ?? []);
}

/** The labels that are speakers: they recur, are roles, or have both a time and a colon. */
function speakersAmong(candidates: readonly Head[][], texts: readonly string[]): Set<string> {
  const labelled = candidates.flatMap((heads, at) => {
    const head = heads.find(({ label }) => label && !HEADINGS.has(fold(label.text)));
    if (!head) return [];
    const hasColon = /[:：]\s*$/.test(texts[at]!.slice(0, head.length));
    const isSentence = !hasColon && head.label!.text.endsWith('.');
    return isSentence ? [] : { text: head.label!.text, timed: head.start !== undefined, hasColon };
  });
  const speakers = [...groupBy(labelled, ({ text }) => text)].filter(
    ([text, turns]) =>
      turns.length > 1 || isAnonymous(text) || (turns[0]!.timed && turns[0]!.hasColon),
  );
  const turns = speakers.flatMap(([, own]) => own);
  const paragraphs = texts.filter((text) => text.trim()).length;
  const isTranscript =
    turns.some(({ timed }) => timed) ||
    (speakers.length > 1 && turns.length >= paragraphs * MIN_TURN_SHARE);
  return new Set(isTranscript ? speakers.map(([text]) => text) : []);
}

/**
 * The speaker and time at the start of each paragraph. A label that is no known speaker's has a
 * head of length 0: it stays in the text, but ends the turn before it.
 */
export function headsOf(texts: readonly string[]): (Head | undefined)[] {
  let followsStamp = false;
  const candidates = texts.map((text) => {
    const heads = candidatesIn(text, followsStamp);
    if (text.trim())
      followsStamp = heads.some((head) => !head.label && head.length === text.length);
    return heads;
  });
  const speakers = speakersAmong(candidates, texts);
  return candidates.map((heads) => {
    const head = heads.find(({ label }) => !label || speakers.has(label.text));
    return head ?? (heads.length > 0 && speakers.size > 0 ? { length: 0 } : undefined);
  });
}
