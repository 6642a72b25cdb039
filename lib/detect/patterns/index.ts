import { languageFor } from '@/lib/languages';
import type { Pattern } from '@/lib/languages/pattern';
import { pause } from '@/lib/model/pause';
import type { RecogniserFinding, RecogniserFactory } from '../recogniser';
import { inSegments, passagesOf, type TierPassage } from '../words/passages';
import { ANY_LANGUAGE, UNMISTAKABLE } from './any-language';

/**
 * In these categories a pattern's match is proposed whole. The edges of a name are left to the
 * vote.
 */
const WHOLE_CATEGORIES = ['contact', 'identifier', 'date', 'age'];

function matchesOf(
  { regex, check, against, ...defaults }: Pattern,
  passage: TierPassage,
  text: string,
): RecogniserFinding[] {
  return Array.from(text.matchAll(regex)).flatMap(({ indices }) => {
    const [start, end] = indices!.groups?.it ?? indices![0]!;
    const changes = check ? check(passage.text.slice(start, end)) : {};
    if (!changes) return [];
    const { category, score, reason } = { ...defaults, ...changes };
    const whole =
      WHOLE_CATEGORIES.includes(category) || passage.text.startsWith('[!', start) || undefined;
    return inSegments(passage, { start, end }).map((range) => ({
      ...range,
      category,
      score,
      whole,
      against,
      reasons: [reason],
    }));
  });
}

/** Addresses, numbers, dates and ages by their form, and names and traits by the words around them. */
export const patternRecogniser: RecogniserFactory = async ({ language }) => {
  const own = (await languageFor(language).loadPatterns?.()) ?? [];
  const inProse = [...UNMISTAKABLE, ...ANY_LANGUAGE, ...own];
  return {
    id: 'patterns',
    piecewise: true,
    async recognise(segments) {
      const findings: RecogniserFinding[][] = [];
      for (const passage of passagesOf(segments)) {
        // İ alone has a lower case of another length, which would shift every offset after it.
        const lower = passage.text.replaceAll('İ', 'I').toLowerCase();
        for (const pattern of passage.isProse ? inProse : UNMISTAKABLE) {
          await pause();
          findings.push(matchesOf(pattern, passage, pattern.readsLowerCase ? lower : passage.text));
        }
      }
      return findings.flat();
    },
  };
};
