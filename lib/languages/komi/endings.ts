// Komi puts its endings on a name without changing it, but for a final ь or й.
import { endingsOf, MIN_STEM_LETTERS } from '../endings';
import { endingRules as russian } from '../russian/endings';

export interface KomiAnalysis {
  bases: string[];
  /** As it is written, with the standard letters. */
  suffix: string;
  tags: string[];
}

/** Forms with э or е for ӧ are those of the Izhma dialect. */
const CASES: Record<string, string> = {
  Gen: 'лӧн лэн',
  Abl: 'лысь',
  Dat: 'лы',
  Acc: 'ӧс эс ес сӧ сэ',
  Ins: 'ӧн эн ен нас',
  Com: 'кӧд кед',
  Car: 'тӧг тэг',
  Cns: 'ла',
  Ine: 'ын ас',
  Ela: 'ысь сьыс',
  Ill: 'ӧ э',
  Apr: 'лань',
  Egr: 'сянь',
  Prl: 'ӧд эд ті',
  Ter: 'ӧдз эдз едз',
  Der: 'са саяс',
};
const POSSESSORS = { ыс: 'PxSg3', ыд: 'PxSg2', ӧй: 'PxSg1' };
/** Suffixes that no Russian name ends in. */
const CLEAR_SUFFIX = /[ӧі]|лы|сянь|ысь|лэн|лань/;

function allSuffixes(): Map<string, string[]> {
  const cases = Object.entries({ Nom: '', ...CASES }).flatMap(([tag, forms]) =>
    forms.split(' ').map((form) => ({ tag, form })),
  );
  const suffixes = new Map<string, string[]>();
  for (const plural of ['', 'яс', 'ъяс', 'ьяс']) {
    for (const { tag, form } of cases) {
      const tags = [plural ? 'Pl' : 'Sg', tag];
      for (const [possessor, person] of Object.entries(POSSESSORS)) {
        suffixes.set(plural + possessor + form, [...tags, person]);
        suffixes.set(plural + form + possessor, [...tags, person]);
      }
      suffixes.set(plural + form, tags);
    }
  }
  return suffixes;
}

const SUFFIXES = allSuffixes();

/** Every way to read a key as having an ending, the longest ending first. */
export function analysesOf(word: string): KomiAnalysis[] {
  const analyses: KomiAnalysis[] = [];
  for (let cut = MIN_STEM_LETTERS; cut < word.length; cut++) {
    const [stem, suffix] = [word.slice(0, cut), word.slice(cut)];
    const tags = SUFFIXES.get(suffix);
    if (tags) analyses.push({ bases: [stem, `${stem}ь`, `${stem}й`], suffix, tags });
  }
  return analyses;
}

/** Komi speakers use Russian endings too. Recognisers read only those, and leave the rest to the rule pack. */
export const endings = endingsOf({
  ...russian,
  analyse: (key) => [...analysesOf(key).flatMap(({ bases }) => bases), ...russian.analyse(key)],
  clearBaseOf(key) {
    const clear = analysesOf(key).find(
      ({ suffix }) => CLEAR_SUFFIX.test(suffix) || /[аяое]ын$/.test(key),
    );
    return clear?.bases[0] ?? russian.clearBaseOf(key);
  },
});
