// Words with their times, as a file for Praat, ELAN or a player.
import { groupBy } from '@/lib/model/group-by';
import { WORD_TIER_FORMATS, type WordTierFormat } from '@/lib/model/media-choice';
import type { Range } from '@/lib/model/range';
import { escapeAttribute, escapeText } from '../xml/escaping';

export { WORD_TIER_FORMATS, type WordTierFormat };

/** Its times are seconds. */
export interface TierWord extends Range {
  text: string;
  speaker?: string;
}

/** Its words' times are milliseconds, and they do not overlap. */
interface WordTier {
  name: string;
  speaker?: string;
  words: TierWord[];
}

function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}\uFFFE\uFFFF]+/gu, ' ')
    .trim()
    .toWellFormed();
}

/** A tier for each speaker, and a further one wherever a word starts before the last has ended. */
function tiersOf(words: readonly TierWord[]): WordTier[] {
  const plain = words.map(({ text, speaker, start, end }) => {
    const from = Math.max(0, Math.round(start * 1000));
    return {
      text: oneLine(text),
      speaker: oneLine(speaker ?? ''),
      start: from,
      end: Math.max(from + 1, Math.round(end * 1000)),
    };
  });
  plain.sort((a, b) => a.start - b.start);
  const tiers = [...groupBy(plain, ({ speaker }) => speaker)].flatMap(([speaker, own]) => {
    const lines: TierWord[][] = [];
    for (const word of own) {
      const free = lines.find((line) => line.at(-1)!.end <= word.start);
      if (free) free.push(word);
      else lines.push([word]);
    }
    return lines.map((line, at) => ({
      name: `words${at > 0 ? `-${at + 1}` : ''}${speaker && `@${speaker}`}`,
      speaker,
      words: line,
    }));
  });
  return tiers.length > 0 ? tiers : [{ name: 'words', words: [] }];
}

function textGrid(tiers: readonly WordTier[], duration: number): string[] {
  const total = tiers.reduce(
    (most, { words }) => Math.max(most, words.at(-1)?.end ?? 0),
    Math.round(duration * 1000),
  );
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const times = (indent: string, { start, end }: Range): string =>
    `${indent}xmin = ${start / 1000}\n${indent}xmax = ${end / 1000}`;
  const whole = { start: 0, end: total };
  const items = tiers.flatMap(({ name, words }, position) => {
    const intervals = [...words, { text: '', start: total, end: total }]
      .flatMap((word, at) => [{ text: '', start: words[at - 1]?.end ?? 0, end: word.start }, word])
      .filter(({ start, end }) => start < end);
    return [
      `    item [${position + 1}]:\n        class = "IntervalTier"\n        name = ${quoted(name)}`,
      times(' '.repeat(8), whole),
      `        intervals: size = ${intervals.length}`,
      ...intervals.map(
        (each, at) =>
          `        intervals [${at + 1}]:\n${times(' '.repeat(12), each)}\n            text = ${quoted(each.text)}`,
      ),
    ];
  });
  const head = 'File type = "ooTextFile"\nObject class = "TextGrid"\n';
  return [head, times('', whole), `tiers? <exists>\nsize = ${tiers.length}\nitem []:`, ...items];
}

function eaf(tiers: readonly WordTier[]): string[] {
  const slots = tiers
    .flatMap(({ words }) => words)
    .flatMap(({ start, end }, at) => [
      { id: `ts${2 * at + 1}`, time: start },
      { id: `ts${2 * at + 2}`, time: end },
    ])
    .sort((a, b) => a.time - b.time);
  let count = 0;
  const annotation = ({ text }: TierWord): string =>
    `    <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a${++count}" TIME_SLOT_REF1="ts${2 * count - 1}" TIME_SLOT_REF2="ts${2 * count}">` +
    `<ANNOTATION_VALUE>${escapeText(text)}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    // The date is required. A fixed one lets the same words give the same file.
    '<ANNOTATION_DOCUMENT AUTHOR="" DATE="1970-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd">',
    '  <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/>',
    '  <TIME_ORDER>',
    ...slots.map(({ id, time }) => `    <TIME_SLOT TIME_SLOT_ID="${id}" TIME_VALUE="${time}"/>`),
    '  </TIME_ORDER>',
    ...tiers.flatMap(({ name, speaker, words }) => [
      `  <TIER LINGUISTIC_TYPE_REF="word" TIER_ID="${escapeAttribute(name)}"${speaker ? ` PARTICIPANT="${escapeAttribute(speaker)}"` : ''}>`,
      ...words.map(annotation),
      '  </TIER>',
    ]),
    '  <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="word" TIME_ALIGNABLE="true" GRAPHIC_REFERENCES="false"/>',
    '</ANNOTATION_DOCUMENT>',
  ];
}

function vtt(tiers: readonly WordTier[]): string[] {
  const clock = (milliseconds: number): string =>
    String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0') +
    new Date(milliseconds).toISOString().slice(13, 23);
  const cues = tiers
    .flatMap(({ words }) => words)
    .sort((a, b) => a.start - b.start)
    .map(
      ({ text, speaker, start, end }) =>
        `\n${clock(start)} --> ${clock(end)}\n${speaker ? `<v ${escapeText(speaker)}>` : ''}${escapeText(text)}`,
    );
  return ['WEBVTT', ...cues];
}

/** `duration` is the recording's, in seconds. */
export function writeWordTier(
  format: WordTierFormat,
  words: readonly TierWord[],
  duration: number,
): string {
  const write = { textgrid: textGrid, eaf, vtt }[format];
  return `${write(tiersOf(words), duration).join('\n')}\n`;
}
