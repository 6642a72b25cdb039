import { anyCue, type Language } from '@/lib/languages';
import { nounOf, ORGANISATION_KINDS } from '@/lib/languages/wording';
import { memoisedFor } from '@/lib/model/memoised';
import { fold } from '@/lib/text/words';
import type { Choice, HiddenMention } from '../strategies/strategy';

const cuesIn = memoisedFor((language: Language) => {
  const verbBefore = (verb: 'studying' | 'working', mostWords: number): RegExp =>
    new RegExp(
      String.raw`${anyCue(language, (cues) => cues[verb])}\p{L}*(?: \p{L}+){0,${mostWords}}\s*$`,
      'iu',
    );
  return {
    inName: ORGANISATION_KINDS.map((kind) => ({
      kind,
      pattern: new RegExp(
        anyCue(language, ({ organisations }) => organisations?.[kind]),
        'u',
      ),
    })),
    beforeName: [
      { kind: 'university', pattern: verbBefore('studying', 2) },
      { kind: 'company', pattern: verbBefore('working', 3) },
    ] as const,
  };
});

/** An employer or a school becomes its kind: by its name, or failing that by the words before it. */
export function describeOrganisation({ entity, slot }: HiddenMention, language: Language): Choice {
  const { inName, beforeName } = cuesIn(language);
  const names = [entity.name, slot.original].map(fold);
  const found =
    inName.find(({ pattern }) => names.some((name) => pattern.test(name))) ??
    beforeName.find(({ pattern }) => pattern.test(slot.before));
  const noun = language.wording.organisations[found?.kind ?? 'unknown'];
  return {
    phrase: nounOf(noun, { article: 'indefinite' }),
    doubt: found ? undefined : 'The name does not say what kind of organisation this is.',
  };
}
