import { isCyrillic, keysIn, wordKey } from '@/lib/text/keys';
import {
  type Fitted,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';
import { analysesOf, declineRussian, type RussianAnalysis, type RussianCase } from './declension';
import { endings } from './endings';

/** The cases that a preposition takes, the likeliest first. */
const GOVERNED: [RegExp, RussianCase[]][] = [
  [wordsBefore('у|от|до|из|для|без|около|возле|после|кроме|против|из-за|из-под|вместо'), ['Gen']],
  [wordsBefore('ко?|по|благодаря'), ['Dat']],
  [wordsBefore('про|через'), ['Acc']],
  [wordsBefore('над|перед|между'), ['Ins']],
  [wordsBefore('об?|обо|при'), ['Loc']],
  [wordsBefore('во?|на'), ['Loc', 'Acc']],
  [wordsBefore('со?'), ['Ins', 'Gen']],
  [wordsBefore('за|под'), ['Ins', 'Acc']],
];
/** Without a preposition there is no locative. */
const UNGOVERNED: RussianCase[] = ['Nom', 'Gen', 'Dat', 'Acc', 'Ins'];
const AFTER_VERB: RussianCase[] = ['Nom', 'Acc', 'Dat', 'Gen', 'Ins'];
const VERB = /(?:[аеиыя]л[аи]?|ть|[еи]шь|[ае]ю|[аеюя][ею]?т|с[ья])\s+$/;
const VARYING = wordsBefore('(о)бо?|(о)|([вск])о');
const OWNER = wordsBefore('(мо|тво|сво|наш|ваш)(?:й|я|ей|ю|его|ему|им|ем|ём|а|у)?');
const OWNER_ENDINGS = { Nom: 'й', Gen: 'его', Dat: 'ему', Acc: 'его', Ins: 'им', Loc: 'ём' };
const YEAR_WORD = /^\s+(?:год[ауе]?|годом|г\.)(?!\p{L})/u;
const SURNAME = /(?:[оеё]в|[иы]н)а?$/;
/** Ordinary words that stand for kin, or in the names of organisations. */
const NOUNS =
  /^(?:мама|мать|папа|отец|брат|сестра|сын|дочь|дочка|муж|жена|бабушка|дедушка|дед|внук|внучка|дядя|тетя|университет|институт|школа|гимназия|больница|банк|завод|суд|область|район|улица)$/;

/** The cases that one word may be in, and whether a known dictionary form says so. */
function casesOfWord(word: string, slot: Slot): { cases: RussianCase[]; isKnown: boolean } {
  const { basesOf } = endings;
  const all = analysesOf(word, slot.animate);
  const tests: ((analysis: RussianAnalysis) => boolean)[] = [
    ({ base }) => base !== word && slot.bases.includes(base),
    ({ base }) => base === word && slot.seen.some((s) => s !== word && basesOf(s).includes(word)),
    ({ base }) => NOUNS.test(base) || !!slot.names?.isGiven(base),
  ];
  const test = tests.find((each) => all.some(each));
  // Names like Осло and Шевченко are the same in every case.
  if (!test && word.endsWith('о') && !/[ое]го$/.test(word)) return { cases: [], isKnown: false };
  const bases = new Set(all.filter(test ?? (() => true)).map(({ base }) => base));
  const cases = all.filter(({ base }) => bases.has(base)).map((analysis) => analysis.case);
  return { cases, isKnown: !!test };
}

/** The cases that the mention may be in, the likeliest first. */
function casesOf(slot: Slot): RussianCase[] {
  const before = slot.before.replace(OWNER, '');
  const allowed =
    GOVERNED.find(([pattern]) => pattern.test(before))?.[1] ??
    (VERB.test(before) ? AFTER_VERB : UNGOVERNED);
  const words = keysIn(slot.original)
    .filter((word) => word.length > 2 && isCyrillic(word))
    .map((word) => casesOfWord(word, slot))
    .sort((a, b) => Number(b.isKnown) - Number(a.isKnown));
  // A word that contradicts the surer ones does not decline, like a woman's surname Шмидт.
  const cases = words.reduce((left, word) => {
    const shared = left.filter((name) => word.cases.includes(name));
    return shared.length > 0 ? shared : left;
  }, allowed);
  const opens = /(?:^|[.!?:—–]\s*)$/.test(before) && cases.includes('Nom');
  return opens ? ['Nom'] : cases;
}

function declined(phrase: Phrase, name: RussianCase, slot: Slot): string {
  const isName = phrase.kind === 'name';
  const given = keysIn(phrase.head).map((key) => slot.names?.genderOf(key));
  const gender = phrase.gender ?? (isName ? given.find(Boolean) : undefined);
  const animate = phrase.animate ?? slot.animate;
  // What follows a preposition inside typed words has a case of its own.
  const [, head = '', rest = ''] = /^(.*?)((?: (?:в|на|из|у|с|под|при) .*)?)$/su.exec(phrase.head)!;
  const words = head.replace(/\p{sc=Cyrillic}{3,}/gu, (word) => {
    const key = wordKey(word);
    const surname = isName && animate && SURNAME.test(key) && !slot.names?.isGiven(key);
    return declineRussian(word, name, { gender, animate, surname, common: !isName });
  });
  return words + rest + (phrase.tail ?? '');
}

/** “Об” and “со” would tell how the name begins, and “моя” the gender of a relative. */
function leadOf(phrase: Phrase, text: string, name: RussianCase, { before }: Slot): Fitted['lead'] {
  const owner = phrase.kind === 'noun' && phrase.gender === 'm' && OWNER.exec(before);
  if (owner) {
    const stem = owner[1]!.toLowerCase();
    const ending = OWNER_ENDINGS[name];
    const word = stem + (stem.endsWith('ш') ? ending.replace('й', '').replace('ё', 'е') : ending);
    return leadFor(owner, `${word} `);
  }
  const found = VARYING.exec(before) ?? wordsBefore('([вс])').exec(before);
  const short = found?.slice(1).find(Boolean)?.toLowerCase();
  if (!short) return undefined;
  const key = text.toLowerCase();
  const isLong = { в: /^[вф][^аеёиоуыэюяь]/, с: /^[сзшж][^аеёиоуыэюяь]/ }[short]?.test(key);
  const ending = short === 'о' && /^[аиоуэaeiou]/.test(key) ? 'б' : isLong ? 'о' : '';
  return leadFor(found, `${short}${ending} `);
}

function fitPeriod(phrase: Phrase, slot: Slot): Fitted {
  const governed = GOVERNED.find(([pattern]) => pattern.test(slot.before))?.[1];
  const name = governed?.find((each) => each !== 'Ins') ?? governed?.[0] ?? 'Loc';
  const isBare = !governed && /^\d+$/.test(slot.original) && !YEAR_WORD.test(slot.after);
  const text = declined({ ...phrase, animate: false }, isBare ? 'Nom' : name, slot);
  const drop = YEAR_WORD.exec(slot.after)?.[0].length ?? 0;
  return { text: governed || isBare ? text : `в ${text}`, trail: { drop, text: '' } };
}

function fit(phrase: Phrase, slot: Slot): Fitted {
  if (phrase.kind === 'period') return fitPeriod(phrase, slot);
  if (phrase.kind === 'fixed') return { text: plainText(phrase) };
  const cases = casesOf(slot);
  const [text = '', ...others] = cases.map((name) =>
    phrase.kind === 'label' ? plainText(phrase) : declined(phrase, name, slot),
  );
  const rivals = [...new Set(others)].filter((other) => other !== text);
  const isTyped = phrase.kind === 'text' && text !== plainText(phrase);
  return {
    text,
    lead: leadOf(phrase, text, cases[0]!, slot),
    doubt:
      rivals.length > 0
        ? `The case is unclear. It may have to be “${rivals.join('” or “')}”.`
        : isTyped
          ? 'Check the endings of this replacement.'
          : undefined,
  };
}

export const grammar: Grammar = {
  needsNames: true,
  fit,

  tagsOf(slot) {
    const cases = casesOf(slot);
    const isClear = cases.length === 1 || !cases.includes('Ins');
    return isClear ? ['Sg', cases[0]!] : [];
  },
};
