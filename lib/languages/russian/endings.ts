import { type EndingRules, endingsOf } from '../endings';
import { analysesOf, CASE_ENDINGS, clearBaseOf } from './declension';

/** Names seldom have these endings, so the stemmer leaves them on a word. */
const UNSTRIPPED = /^(?:его|ему|ый|яя|юю|ое|ери|ерью|ью)$/;
/** The old instrumental and the plurals of surnames, which Sotto recognises but never writes. */
const NEVER_WRITTEN = ['ою', 'ых', 'ыми'];
/** The end of any noun or adjective, plurals too. The word list's keys are cut by this. */
const ANY_ENDING =
  /(?<=.{3})(?:ами|ями|ого|его|ому|ему|ыми|ими|ией|ием|иях|[ая]х|[ыи]х|[аяоеыи]м|[оеыи]й|[оеую]ю|[аяи]я|[оеыи]е|и[ию]|ь[яюеи]|[аяоеыиуюьй])$/;

export const endingRules = {
  suffixes: [...CASE_ENDINGS.filter((ending) => !UNSTRIPPED.test(ending)), ...NEVER_WRITTEN],
  analyse: (key) => analysesOf(key).map(({ base }) => base),
  clearBaseOf,
  uninflected: 'марина ирина',
  stemsOfName(key) {
    const withoutFleetingVowel = key.replace(/(?<=..)[ео]([лцк])$/, '$1');
    return [key.replace(/[аяьйо]$/, ''), key.replace(/(?:[иыо]й|ая)$/, ''), withoutFleetingVowel];
  },
  roughStem: (key) => key.replace(ANY_ENDING, ''),
  listsStems: true,
  // An ending takes the place of a name's final a, in either alphabet.
  foreignNameOf: (stem) => `${stem}а`,
  romanisedStemOf: (key) => key.replace(/(?<=...)a$/, ''),
} satisfies EndingRules;

export const endings = endingsOf(endingRules);
