// Numbers in digits or in words, as far as years and ages need them.
import { fold } from '@/lib/text/words';

/** The stems of 1 to 19, of 20 to 90, of a hundred and of a thousand. Slashes part variants. */
const NUMERALS: Record<string, [string, string, string, string]> = {
  en: [
    'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
    'twenty/twenties thirty/thirties forty/forties fifty/fifties sixty/sixties seventy/seventies eighty/eighties ninety/nineties',
    'hundred',
    'thousand',
  ],
  de: [
    'ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn',
    'zwanzig dreissig vierzig fünfzig sechzig siebzig achtzig neunzig',
    'hundert',
    'tausend',
  ],
  fr: [
    'un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf',
    'vingt trente/trentaine quarante/quarantaine cinquante/cinquantaine soixante/soixantaine septante quatre-vingt/huitante nonante',
    'cent',
    'mil',
  ],
  fi: [
    'yks/yhde kaks/kahde kolm neljä viis/viide kuus/kuude seitsemä kahdeksa yhdeksä kymmene',
    '',
    'sata',
    'tuhat',
  ],
  ru: [
    'один/одного/перв два/две/двух/втор три/трех/трет четыр/четверт пят шест сем/седьм восем/восьм девят десят одиннадцат двенадцат тринадцат четырнадцат пятнадцат шестнадцат семнадцат восемнадцат девятнадцат',
    'двадцат тридцат сорок пятьдесят/пятидесят шестьдесят/шестидесят семьдесят/семидесят восемьдесят/восьмидесят девяност',
    'сот',
    'тысяч',
  ],
};
const [TEN, HUNDRED, THOUSAND] = [10, 100, 1000];
/** What Finnish adds to a unit: *kaksi-kymmentä* is 20, and *kaksi-toista* is 12. */
const [TIMES_TEN, PLUS_TEN] = [-1, -2];

function numeralsOf(language: string): { values: Map<string, number>; pattern: RegExp } {
  const [small, tens, hundred, thousand] = NUMERALS[language]!;
  const values = new Map([
    [hundred, HUNDRED],
    [thousand, THOUSAND],
  ]);
  const add = (stems: string, value: number): void =>
    stems.split('/').forEach((stem) => stem && values.set(stem, value));
  small.split(' ').forEach((stems, at) => add(stems, at + 1));
  tens.split(' ').forEach((stems, at) => add(stems, (at + 2) * TEN));
  if (language === 'fi') {
    add('kymmentä/kymmenen/kyt/kymppi', TIMES_TEN);
    add('toista', PLUS_TEN);
  }
  const stems = [...values.keys()].sort((a, b) => b.length - a.length);
  return { values, pattern: new RegExp(stems.join('|').replaceAll('-', '[- ]'), 'g') };
}

const BY_LANGUAGE = new Map(Object.keys(NUMERALS).map((each) => [each, numeralsOf(each)]));

/** The number that the words of `text` spell, read as one: *nineteen eighty-four*, *deux mille trois*. */
export function spokenNumber(text: string, language: string): number | undefined {
  const { values, pattern } = BY_LANGUAGE.get(language)!;
  const stems = fold(text).replaceAll('ё', 'е').match(pattern) ?? [];
  let [total, part] = [0, 0];
  for (const value of stems.map((stem) => values.get(stem.replace(' ', '-'))!)) {
    if (value === TIMES_TEN) part = (part || 1) * TEN;
    else if (value === PLUS_TEN) part += TEN;
    else if (value >= HUNDRED) [total, part] = [total + (part || 1) * value, 0];
    else if (language === 'en' && total === 0 && isCentury(part, value, text)) {
      [total, part] = [part * HUNDRED, value];
    } else part += value;
  }
  return stems.length > 0 ? total + part : undefined;
}

/** English says years in pairs, and *twenty-one* is no pair where *twenty oh one* is. */
function isCentury(first: number, second: number, text: string): boolean {
  return first >= 18 && first <= 20 && (second >= TEN || first < 20 || /\boh?\b/i.test(text));
}
