import { keysIn } from '@/lib/text/keys';
import {
  type Fitted,
  type Gender,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';
import { endings } from './endings';

type Case = 'Nom' | 'Acc' | 'Dat' | 'Gen';

/** What follows `ein` or `mein`. */
const ENDINGS: Record<Case, Record<Gender, string>> = {
  Nom: { m: '', f: 'e', n: '' },
  Acc: { m: 'en', f: 'e', n: '' },
  Dat: { m: 'em', f: 'er', n: 'em' },
  Gen: { m: 'es', f: 'er', n: 'es' },
};
const DEFINITE: Record<Case, Record<Gender, string>> = {
  Nom: { m: 'der', f: 'die', n: 'das' },
  Acc: { m: 'den', f: 'die', n: 'das' },
  Dat: { m: 'dem', f: 'der', n: 'dem' },
  Gen: { m: 'des', f: 'der', n: 'des' },
};
const GOVERNED: [RegExp, Case][] = [
  [/^(?:für|durch|gegen|ohne|um|über|ins|ans)$/, 'Acc'],
  [/^(?:wegen|trotz|während|nahe|außerhalb|innerhalb)$/, 'Gen'],
  [/^als$/, 'Nom'],
  [/./, 'Dat'],
];
const FUSED: Record<string, string> = {
  im: 'in',
  ins: 'in',
  am: 'an',
  ans: 'an',
  vom: 'von',
  beim: 'bei',
  zum: 'zu',
  zur: 'zu',
};
const PREPOSITIONS = `${Object.keys(FUSED).join('|')}|in|an|auf|aus|bei|mit|nach|seit|von|zu|vor|hinter|neben|unter|zwischen|für|durch|gegen|ohne|um|über|wegen|trotz|während|nahe|außerhalb|innerhalb|als`;
const DETERMINERS = '(?:([mdsk]?ein|ihr|unser)(e[mnrs]?)?|(d(?:e[mnrs]|ie|as)))';
const DETERMINED = wordsBefore(String.raw`(?:(${PREPOSITIONS})\s+)?${DETERMINERS}`);
const GOVERNING = wordsBefore(`(${PREPOSITIONS})`);
const BEFORE_DATE = wordsBefore('(?:im|am|in|dem|den|des|das)(?: Jahre?s?)?');
const UNSURE_CASE = 'The sentence does not show which case this needs.';

/** `Marias Buch`, and `Hans’ Buch` with the apostrophe inside the mention or after it. */
function genitiveOf({ original, after, bases, seen }: Slot): { drop: number } | undefined {
  if (/(?:['’]s|[sßxz]['’])$/.test(original)) return { drop: 0 };
  if (/[sßxz]$/.test(original) && /^['’]\s+\p{L}/u.test(after)) return { drop: 1 };
  const [, base] = endings.basesOf(keysIn(original).at(-1) ?? '');
  return base && [...bases, ...seen].includes(base) ? { drop: 0 } : undefined;
}

function isGenitiveByList({ original, names }: Slot): boolean {
  const [key = '', base] = endings.basesOf(keysIn(original).at(-1) ?? '');
  return !!base && !!names && !names.knows(key) && names.knows(base);
}

function doubtAboutGenitive({ original, after, names }: Slot): string | undefined {
  const last = keysIn(original).at(-1) ?? '';
  const mayBe = /[^s]s$/.test(last) && /^ \p{Lu}/u.test(after) && !names?.knows(last);
  return mayBe ? 'The final s may be a genitive.' : undefined;
}

function fitName(phrase: Phrase, slot: Slot): Fitted {
  const text = plainText(phrase);
  const genitive = genitiveOf(slot) ?? (isGenitiveByList(slot) ? { drop: 0 } : undefined);
  if (!genitive) return { text, doubt: doubtAboutGenitive(slot) };
  return {
    text: text + (/[sßxz]$/.test(text) ? '’' : 's'),
    trail: { ...genitive, text: '' },
    doubt: phrase.kind === 'text' ? 'Check the genitive of this replacement.' : undefined,
  };
}

function caseOf(preposition: string, ending: string | undefined): Case | undefined {
  const governed = GOVERNED.find(([pattern]) => pattern.test(preposition))?.[1];
  if (ending === undefined) return governed;
  if (/m$/.test(ending)) return 'Dat';
  if (/es$/.test(ending)) return 'Gen';
  if (/r$/.test(ending)) return governed === 'Gen' ? 'Gen' : governed && 'Dat';
  if (governed) return governed === 'Dat' && !/n$/.test(ending) ? 'Acc' : governed;
  return /n$/.test(ending) ? 'Acc' : undefined;
}

function fused(words: string): string {
  return words.replace(/^(?:([ai])n|(vo)n|(bei|zu)) dem /, '$1$2$3m ').replace(/^zu der /, 'zur ');
}

/** The article or possessive before a noun agrees with its gender, and would tell the old one. */
function fitNoun(phrase: Phrase, slot: Slot): Fitted {
  const { gender = 'n', article, head, tail = '' } = phrase;
  const determined = DETERMINED.exec(slot.before);
  const found = determined ?? GOVERNING.exec(slot.before);
  const [, written = '', owner, ownerEnding = '', definite] =
    found?.map((each) => each?.toLowerCase()) ?? [];
  if (!determined && article !== 'indefinite' && !FUSED[written]) return fitName(phrase, slot);

  const known = caseOf(written, determined ? (definite ?? ownerEnding) : undefined);
  const opens = /(?:^|[.!?:]\s+)$/.test(slot.before.slice(0, found?.index));
  const isGenitive = !found && !!genitiveOf(slot);
  // One goes “nach Bonn”, but “in eine Stadt”.
  const isGoal = written === 'nach' && !determined && !slot.animate;
  const isIndirect = !opens && /r$/.test(definite ?? ownerEnding);
  const name = isGoal ? 'Acc' : (known ?? (isGenitive ? 'Gen' : isIndirect ? 'Dat' : 'Nom'));
  const preposition = isGoal ? 'in' : (FUSED[written] ?? written);

  const ending = ENDINGS[name][gender];
  const noun =
    head + (name === 'Gen' && gender !== 'f' ? (/s$/.test(head) ? 'es' : 's') : '') + tail;
  const isOwned = owner && owner !== 'ein';
  const kept = isOwned
    ? owner + ending
    : article !== 'indefinite' && !owner && DEFINITE[name][gender];
  const words = [preposition, kept].filter(Boolean).map((word) => `${word} `);
  const isSure = known || (opens && !isGenitive) || (gender !== 'm' && !isGenitive && !isIndirect);
  return {
    text: kept || written === 'als' ? noun : `ein${ending} ${noun}`,
    lead: leadFor(found, fused(words.join(''))),
    doubt: isSure ? doubtAboutGenitive(slot) : UNSURE_CASE,
  };
}

export const grammar: Grammar = {
  needsNames: true,

  fit(phrase, slot) {
    if (phrase.kind === 'noun') return fitNoun(phrase, slot);
    if (phrase.kind === 'fixed') return { text: plainText(phrase) };
    if (phrase.kind !== 'period') return fitName(phrase, slot);
    return { text: plainText(phrase), lead: leadFor(BEFORE_DATE.exec(slot.before), '') };
  },

  tagsOf: (slot) => (genitiveOf(slot) || isGenitiveByList(slot) ? ['Gen'] : []),
};
