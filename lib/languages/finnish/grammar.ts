import { keysIn } from '@/lib/text/keys';
import {
  type Fitted,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';
import { analysesOf, clearAnalysisOf, type FinnishAnalysis } from './analyse';
import { endings } from './endings';
import { hasUnsureGrade, inflectFinnish, inflectFinnishLabel } from './inflect';
import type { FinnishCase, FinnishEnding } from './tables';
import { wording } from './wording';

interface MentionEnding {
  ending: FinnishEnding;
  doubt?: string;
  /** The length of an ending that stands after the mention, as in `Oy:lle`. */
  after?: number;
}

const NOMINATIVE: MentionEnding = { ending: { case: 'Nom' } };
const GUESSED = 'Sotto does not know this word, and guessed its case from its ending.';
/** One is “Tampereella”, but “kaupungissa”. */
const INNER: Partial<Record<FinnishCase, FinnishCase>> = { Ade: 'Ine', Abl: 'Ela', All: 'Ill' };
const ALWAYS_INNER = /(?:kaupunki|kylä|maa)$/;
const YEAR_WORD = wordsBefore('vuonna|vuoden|vuodesta|vuodelta|vuoteen|vuodelle|vuosi|v\\.');
const DATE_CASES: [RegExp, FinnishCase][] = [
  [/vuoden|luvun/i, 'Gen'],
  [/vuode[sl]ta|kuusta|luvulta/i, 'Ela'],
  [/vuoteen|vuodelle|kuuhun/i, 'Ill'],
  [/vuosi/i, 'Nom'],
];
const POSSESSORS: Record<string, string> = { ni: 'PxSg1', si: 'PxSg2', mme: 'PxPl1', nne: 'PxPl2' };
/** Ordinary words that end the names of organisations, or stand for kin. */
const NOUNS =
  /(?:koulu|lukio|opisto|sairaala|koti|pankki|oikeus|virasto|seura|yhdistys|liitto|yhtiö|kunta|keskus|kaupunki|katu|äiti|^isä|isoisä|veli|sisko|sisar|poika|tytär|vaimo|mies|puoliso|mummo|mummi|ukki|vaari|täti|setä|^eno|serkku|anoppi|lapsi|syöpä|vuotias)$/;

/** An ending after a colon follows a spoken vowel, so any word in one will do to read it. */
function readAfterColon(suffix: string): FinnishEnding {
  if (/^(?:h.n|([aeiouyäö])\1n)$/.test(suffix)) return { case: 'Ill' };
  if (/^(?:t?[aä]|aa|ää)$/.test(suffix)) return { case: 'Par' };
  const analysis = analysesOf(`talo${suffix}`).find(({ bases }) => bases.includes('talo'));
  return analysis ?? NOMINATIVE.ending;
}

function endingOf({ original, after, bases, seen, names }: Slot): MentionEnding {
  const inside = /[:'’](\p{Ll}+)$/u.exec(original);
  const colon = inside ?? /^:(\p{Ll}+)/u.exec(after);
  if (colon) return { ending: readAfterColon(colon[1]!), after: inside ? 0 : colon[0].length };
  const word = keysIn(original).at(-1) ?? '';
  const { basesOf, guessBase } = endings;
  if (basesOf(word).length === 1) return NOMINATIVE;

  const analyses = analysesOf(word);
  const analysisWith = (isBase: (key: string) => boolean): FinnishAnalysis | undefined =>
    analyses.find((analysis) => analysis.bases.some(isBase));
  const isKnown = (key: string): boolean => !!names?.knows(key) || NOUNS.test(key);
  // A base form that was only guessed from this very word proves nothing about it.
  const isAttested = (key: string): boolean =>
    seen.includes(key) || (key.endsWith('nen') && !/st[aä]$/.test(word)) || key !== guessBase(word);
  const byEntity = analysisWith((key) => key !== word && bases.includes(key) && isAttested(key));
  if (byEntity) return { ending: byEntity };
  const isBaseOfAnother = seen.some((other) => other !== word && basesOf(other).includes(word));
  if (isBaseOfAnother || word.endsWith('nen')) return NOMINATIVE;
  const byList =
    analysisWith((key) => key === guessBase(word) && isKnown(key)) ?? analysisWith(isKnown);
  if (isKnown(word)) {
    // Martin is a name, and also the genitive of Martti.
    return { ...NOMINATIVE, doubt: byList?.case === 'Gen' ? 'This may be a genitive.' : undefined };
  }
  if (byList) return { ending: byList };
  const guess =
    clearAnalysisOf(word) ?? analyses.find((each) => /Gen|Ill|Tra/.test(each.case) && !each.clitic);
  return guess ? { ending: guess, doubt: GUESSED } : NOMINATIVE;
}

function fitPeriod(phrase: Phrase, { before, original }: Slot): Fitted {
  const found = YEAR_WORD.exec(before);
  const name = DATE_CASES.find(([pattern]) => pattern.test((found?.[0] ?? '') + original))?.[1];
  const text = phrase.head.replace(/\p{L}+$/u, (word) =>
    inflectFinnish(word, { case: name ?? 'Ine' }),
  );
  return { text, lead: leadFor(found, '') };
}

function inflected({ kind, head }: Phrase, ending: FinnishEnding): string {
  if (kind === 'label') return inflectFinnishLabel(head, ending);
  const inner = kind === 'noun' && ALWAYS_INNER.test(head) && INNER[ending.case];
  return head.replace(/[\p{L}\p{M}]+$/u, (word) =>
    inflectFinnish(word, { ...ending, case: inner || ending.case }, kind === 'name'),
  );
}

function fit(phrase: Phrase, slot: Slot): Fitted {
  if (phrase.kind === 'fixed') return { text: plainText(phrase) };
  if (phrase.kind === 'period') return fitPeriod(phrase, slot);
  const { ending, after = 0, doubt } = endingOf(slot);
  if (phrase.head === wording.categories.date && ending.case === 'Nom') {
    // A date says “when” without an ending, which a noun cannot.
    const text = inflected(phrase, { case: 'Ess' }) + (phrase.tail ?? '');
    return { text, lead: leadFor(YEAR_WORD.exec(slot.before), '') };
  }
  const head = inflected(phrase, ending);
  const isUnsure =
    phrase.kind === 'text' || (phrase.kind === 'name' && hasUnsureGrade(phrase.head));
  const hasEnding = ending.case !== 'Nom' || ending.possessive;
  return {
    text: head + (phrase.tail ?? ''),
    trail: { drop: after, text: '' },
    doubt:
      doubt ??
      (ending.plural ? 'The original is a plural, and the replacement is not.' : undefined) ??
      (isUnsure && hasEnding ? 'Check the ending of this replacement.' : undefined),
  };
}

export const grammar: Grammar = {
  needsNames: true,
  fit,

  tagsOf(slot) {
    const { case: name, plural, possessive } = endingOf(slot).ending;
    return [plural ? 'Pl' : 'Sg', name, ...(possessive ? [POSSESSORS[possessive] ?? 'Px3'] : [])];
  },
};
