// What each sound of any language resembles among the English phones that the network knows.

/** A sound of a transcript. Those with the same symbol share what is learnt from the recording. */
export interface Phone {
  symbol: string;
  /** ARPAbet phones. A digit after one means that only this part of it is alike. */
  like: readonly string[];
  /** How long it usually lasts, where 1 is an average phone. */
  length: number;
}

const VOWELS = `i IY IY IH|ɪ IH|ᵻ IH AH|e EH EY0 EY1 IH|ɛ EH|æ AE|a AA AH AE|ɐ AH|ɑ AA|ɒ AA AO|ʌ AH|ə AH IH|ɘ AH IH
  ɜ ER AH|ɚ ER|ɝ ER|ɔ AO|o AO OW OW1|ʊ UH|u UW UH W1 OW2|ɯ UH UW IH|ɤ UH AH|ɨ IH UW|ʉ UW|y UW IY IH|ʏ UW IH UH
  ø UH ER IH|œ UH AH ER|ɵ UH|ɶ AE AH|V IY IH EH AH AA OW UW`;
const DIPHTHONGS = 'aɪ AY|aʊ AW|eɪ EY|oʊ OW|əʊ OW|ɔɪ OY';
const CONSONANTS = `p P P B|b B|t T T D|d D D DH|k K K G|ɡ G|q K G HH|ɢ G|ʈ T D|ɖ D|c K CH T|ɟ G JH D|ɓ B|ɗ D|ʔ T1 HH SIL
  ʡ HH AA SIL|m M|ɱ M|n N|ŋ NG|ɲ N Y NG|ɳ N|ɴ NG N|f F|v V V W|ɸ F|β V B W|ʋ V W|θ TH|ð DH|s S|z Z|ʃ SH|ʒ ZH SH Z
  ʂ SH|ʐ ZH|ɕ SH S|ʑ ZH Z|ç SH HH|ʝ Y ZH|x HH K2 F SH|χ HH K2 F|ɣ G HH|ʁ HH R G|ʀ R HH G|ħ HH|ʕ AA HH|h HH|ɦ HH
  ɬ SH TH|ɮ ZH L|l L|ɫ L|ɭ L|ʎ L Y|r R D ER|ɾ D T R|ɽ D R|ɹ R|ɻ R|j Y Y IY|w W|ʍ W HH|ɥ W Y|ɰ W G
  tʃ CH|dʒ JH|tɕ CH|dʑ JH|C T D K S N M L R`;
/** Letters that stand for very different sounds from one spelling to the next. */
const OPEN_LETTERS = `‹c› K CH S T|‹j› Y JH ZH HH|‹y› Y IY IH|‹x› HH SH S K|‹z› Z S|‹ch› CH SH K HH|‹th› T TH DH|‹ph› P F`;

function tableOf(rows: string, length: number): [string, Phone][] {
  return rows.split(/\||\n/).map((row) => {
    const [symbol = '', ...like] = row.trim().split(' ');
    return [symbol, { symbol, like, length }];
  });
}

const PHONES = new Map([
  ...tableOf(VOWELS, 1.05),
  ...tableOf(DIPHTHONGS, 1.5),
  ...tableOf(`${CONSONANTS}|${OPEN_LETTERS}`, 0.95),
]);
const SYMBOL = new RegExp(
  `(${[...PHONES.keys()].sort((a, b) => b.length - a.length).join('|')})(ː?)`,
  'g',
);
const LONG = 1.4;

/** Reads IPA, in which V and C stand for any vowel and consonant. Stress, tone and accents do not count. */
export function phonesOf(ipa: string): Phone[] {
  const plain = ipa
    .normalize('NFD')
    .replaceAll('c\u0327', 'ç')
    .replaceAll('g', 'ɡ')
    .replace(/\p{M}/gu, '');
  return Array.from(plain.matchAll(SYMBOL), ([, symbol, long]) => {
    const phone = PHONES.get(symbol!)!;
    return long ? { ...phone, length: phone.length * LONG } : phone;
  });
}
