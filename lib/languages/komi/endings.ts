// Komi puts its endings on a name without changing it, but for a final ь or й.

export interface KomiReading {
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
const MIN_STEM = 3;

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

export function isKomi(language: string): boolean {
  return /^(?:kpv|koi|kv)(?:-|$)/i.test(language);
}

/** People type the Latin ö and i for the Komi letters that look the same. */
export function withKomiLetters(key: string): string {
  return /[а-я]/.test(key) ? key.replaceAll('ö', 'ӧ').replaceAll('i', 'і') : key;
}

/** Every way to read a key as having an ending, the longest ending first. */
export function komiReadings(word: string): KomiReading[] {
  const readings: KomiReading[] = [];
  for (let cut = MIN_STEM; cut < word.length; cut++) {
    const [stem, suffix] = [word.slice(0, cut), word.slice(cut)];
    const tags = SUFFIXES.get(suffix);
    if (tags) readings.push({ bases: [stem, `${stem}ь`, `${stem}й`], suffix, tags });
  }
  return readings;
}
