// One span's replacement: chosen by a person or a strategy, fitted to its sentence, and marked.
import { type Language, unknownLanguage } from '@/lib/languages';
import {
  type AgreeingWords,
  type Fitted,
  type Phrase,
  plainText,
  type Slot,
} from '@/lib/languages/grammar';
import type { ResolvedEntity } from '@/lib/model/entity';
import { memoisedFor } from '@/lib/model/memoised';
import type { Edit } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Range } from '@/lib/model/range';
import type { Content, TierRole } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { keysIn } from '@/lib/text/keys';
import { capitalised } from '@/lib/text/words';
import type { NameStock } from './data/name-stock';
import type { Label } from './labels';
import { withoutEnding } from './name-words';
import { opensSentence } from './opens-sentence';
import { numbered } from './strategies/numbered';
import type { Choice, Strategy, HiddenMention } from './strategies/strategy';

export interface Replacement extends Edit {
  kind: 'replaced' | 'reformulated' | 'deleted';
  /** Why a person should look at it, where Sotto is unsure of the form. */
  doubt?: string;
  /** What stands for the span alone, where `replacement` also has marks or words that agree with it. */
  wording?: string;
}

export interface ReplacementSettings {
  language: Language;
  names?: NameStock;
  markChanges: boolean;
  strategy: Strategy;
}

/** What the project says about a span's entity. */
export interface Facts extends Pick<HiddenMention, 'occurs' | 'hiddenPlaces'> {
  label: Label;
  typed?: string;
}

const CONTEXT_CHARACTERS = 60;
/** Tiers that have no sentences, and so take the dictionary form. */
const PLAIN_ROLES: readonly (TierRole | undefined)[] = [
  'lemma',
  'morpheme',
  'gloss',
  'sound',
  'mouthing',
  'tag',
];
const NUMERIC: readonly string[] = ['date', 'age', 'identifier', 'contact'];
const INSIDE_IDENTIFIER = /[\p{L}\p{N}@/_\\]$/u;
const NOTHING: AgreeingWords = { drop: 0, text: '' };

const wordsOfEntity = memoisedFor(({ name, forms }: ResolvedEntity) => ({
  bases: keysIn(withoutEnding(name)),
  seen: [...new Set(forms.flatMap((form) => keysIn(form.name)))],
}));

/** What a person typed is a label, a name or just words, by its looks. */
function typedPhrase(head: string): Phrase {
  if (/(?:\d|(?<!\p{L})\p{Lu}{1,3})$/u.test(head)) return { kind: 'label', head };
  if (!/\p{L}$/u.test(head) || /^\p{Lu}+$/u.test(head)) return { kind: 'fixed', head };
  return { kind: /^(?:\p{Lu}[\p{L}\p{M}.'’]*[ -]?)+$/u.test(head) ? 'name' : 'text', head };
}

function fitted(
  choice: Choice,
  { slot, segment, isPlain, label }: HiddenMention,
  language: Language,
): Fitted {
  const { phrase, lead, trail } = choice;
  if (isPlain || !phrase.head) return { text: plainText(phrase) };
  // A date or a number has no case that a label could take over.
  const inflects = phrase.kind !== 'label' || !NUMERIC.includes(label.category);
  const { grammar } = segment.role === 'translation' ? unknownLanguage : language;
  const before = slot.before.slice(0, slot.before.length - (lead?.drop ?? 0));
  const form = grammar.fit(phrase, { ...slot, before, original: inflects ? slot.original : '' });
  return {
    text: form.text,
    lead: lead ?? form.lead,
    trail: trail ?? form.trail,
    doubt: choice.doubt ?? form.doubt,
  };
}

function marked(text: string, kind: Replacement['kind']): string {
  return kind === 'deleted' ? '{sensitive data deleted}' : `{${text}: sensitive data ${kind}}`;
}

/**
 * Drops a change of neighbouring words that would only write them again, so that the edit stays
 * small.
 */
function changed(agreement: AgreeingWords = NOTHING, old: string): AgreeingWords {
  return agreement.text === old ? NOTHING : agreement;
}

/** `free` is the part of the segment that no other replacement touches. */
export function replacementFor(
  content: Content,
  { segmentId, start, end, entity, replacement: own }: HiddenSpan,
  free: Range,
  { typed, ...facts }: Facts,
  { language, names, markChanges, strategy }: ReplacementSettings,
): Replacement {
  const segment = indexOf(content).get(segmentId)!;
  const { text } = segment;
  const slot: Slot = {
    before: text.slice(Math.max(free.start, start - CONTEXT_CHARACTERS), start),
    original: text.slice(start, end),
    after: text.slice(end, Math.min(free.end, end + CONTEXT_CHARACTERS)),
    ...wordsOfEntity(entity),
    animate: ['person', 'family'].includes(entity.category),
    names,
  };
  const isPlain =
    !!segment.hidden || PLAIN_ROLES.includes(segment.role) || INSIDE_IDENTIFIER.test(slot.before);
  const range = { segmentId, start, end };
  const mention: HiddenMention = { ...facts, content, segment, range, slot, entity, isPlain };

  let form: Fitted = { text: own ?? '' };
  let isReformulated = true;
  if (own === undefined) {
    const choice = typed
      ? { phrase: typedPhrase(typed) }
      : (strategy(mention) ?? numbered(mention));
    isReformulated = !!choice.isReformulated;
    form = fitted(choice, mention, language);
    const isShouted = slot.animate && /^\P{Ll}*\p{Lu}{3}\P{Ll}*$/u.test(slot.original);
    if (isShouted && choice.phrase.kind === 'name' && !typed) form.text = form.text.toUpperCase();
  }

  const kind = !form.text ? 'deleted' : isReformulated ? 'reformulated' : 'replaced';
  const lead = { ...changed(form.lead, text.slice(start - (form.lead?.drop ?? 0), start)) };
  const trail = changed(form.trail, text.slice(end, end + (form.trail?.drop ?? 0)));
  const edited = { start: start - lead.drop, end: end + trail.drop };
  if (own === undefined && !isPlain && opensSentence(content, segment, edited)) {
    if (lead.text) lead.text = capitalised(lead.text);
    else form.text = capitalised(form.text);
  }
  const body = markChanges && !isPlain ? marked(form.text, kind) : form.text;
  const replacement = lead.text + body + trail.text;
  const wording = form.text + (trail.drop ? '' : trail.text);
  return {
    segmentId,
    ...edited,
    replacement,
    kind,
    ...(form.doubt && { doubt: form.doubt }),
    ...(wording !== replacement && { wording }),
  };
}
