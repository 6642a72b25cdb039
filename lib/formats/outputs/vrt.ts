import type { Edit } from '@/lib/model/mention';
import type { Content, Segment } from '@/lib/model/segment';
import { escapeText } from '../xml/escaping';
import { EditedContent } from './edited';
import { tokenOf, tokensOf, type VrtToken } from './tokens';

interface Sentence {
  /** One utterance, or the words of a tier that has no utterances above it. */
  segments: Segment[];
  tokens: VrtToken[];
}

const COLUMNS = ['lemma', 'pos', 'msd'] as const;
const NO_VALUE = '_';
/** Words that have no utterance above them are cut into sentences at such a pause. */
const PAUSE_SECONDS = 0.5;
const SENTENCE_END = /[.!?]\s*$/;

const oneLine = (text: string): string => escapeText(text.replace(/[\s\p{Cc}]+/gu, ' ').trim());

function tag(name: string, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${oneLine(value).replaceAll('"', '&quot;')}"`,
  );
  return `<${name}${written.join('')}>`;
}

function isWord(edited: EditedContent, segment: Segment): boolean {
  if (segment.role) return segment.role === 'word' || segment.role === 'gloss';
  const children = edited.childrenOf(segment);
  const isAnalysed = children.some(({ role, hidden }) => role === 'lemma' && !hidden);
  return (
    isAnalysed && !/\s/.test(segment.text.trim()) && !children.some(({ role }) => role === 'word')
  );
}

function carriesOn({ segments }: Sentence, word: Segment): boolean {
  const { text, time } = segments.at(-1)!;
  const pause = time && word.time ? word.time.start - time.end : 0;
  return pause < PAUSE_SECONDS && !SENTENCE_END.test(text);
}

function sentencesOf(edited: EditedContent): Sentence[] {
  const sentences: Sentence[] = [];
  const openByTier = new Map<string, Sentence>();
  for (const segment of edited.childrenOf().filter(({ hidden }) => !hidden)) {
    if (!isWord(edited, segment)) {
      if (!segment.role) sentences.push({ segments: [segment], tokens: tokensOf(edited, segment) });
      continue;
    }
    let sentence = openByTier.get(segment.tier);
    if (!sentence || !carriesOn(sentence, segment)) {
      sentence = { segments: [], tokens: [] };
      openByTier.set(segment.tier, sentence);
      sentences.push(sentence);
    }
    sentence.segments.push(segment);
    sentence.tokens.push(tokenOf(edited, segment));
  }
  return sentences;
}

function lineOf(token: VrtToken): string {
  const values = COLUMNS.map(
    (column) => [...new Set(token[column].map(oneLine))].join('|') || NO_VALUE,
  );
  return [oneLine(token.word), ...values].join('\t');
}

/**
 * The document with its edits made, as VRT for Korp and the Corpus Workbench. Every file has the
 * same columns and attributes, so that the files of one corpus can be encoded together.
 * `title` must be pseudonymised already.
 */
export function writeVrt(content: Content, edits: readonly Edit[], title: string): string {
  const edited = new EditedContent(content, edits);
  const sentences = sentencesOf(edited)
    .map(({ segments, tokens }) => ({
      segments,
      tokens: tokens.filter(({ word }) => oneLine(word)),
    }))
    .filter(({ tokens }) => tokens.length > 0);
  const lines = sentences.flatMap(({ segments, tokens }, position) => {
    const translations = segments
      .flatMap((segment) => edited.childrenOf(segment))
      .filter(({ role }) => role === 'translation');
    const opening = tag('sentence', {
      id: String(position + 1),
      speaker: edited.speakerOf(segments[0]!),
      start: segments[0]!.time?.start.toFixed(3) ?? '',
      end: segments.at(-1)!.time?.end.toFixed(3) ?? '',
      translation: translations.map((segment) => edited.textOf(segment).trim()).join(' | '),
    });
    return [opening, ...tokens.map(lineOf), '</sentence>'];
  });
  const columns = `<!-- #vrt positional-attributes: word ${COLUMNS.join(' ')} -->`;
  return [columns, tag('text', { title }), ...lines, '</text>', ''].join('\n');
}
