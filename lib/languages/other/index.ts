// What Sotto does with a language that has no folder.
import { endingsOf } from '../endings';
import { english } from '../english';
import { possessiveFor } from '../english/grammar';
import { plainText } from '../grammar';
import type { Language } from '../language';

/** Descriptions and invented names are English, and nothing is inflected. Translation tiers get this too. */
export const unknownLanguage: Language = {
  tag: 'und',
  name: 'Another language',
  nameLists: english.nameLists,
  endings: endingsOf(),
  cues: {},
  numerals: english.numerals,
  wording: english.wording,
  grammar: {
    fit(phrase, slot) {
      const text = plainText(phrase);
      const isWorded = phrase.kind === 'noun' || phrase.kind === 'period';
      const doubt = isWorded ? 'This may not be in the language of its sentence.' : undefined;
      return { text, trail: possessiveFor(text, slot), doubt };
    },
  },
};

/** Swiss German, Luxembourgish, Low German and Bavarian, of which only the capitals are known. */
export const germanRelatives: Language = {
  ...unknownLanguage,
  tag: 'gsw',
  otherTags: ['lb', 'nds', 'bar'],
  name: undefined,
  capitalisesNouns: true,
};
