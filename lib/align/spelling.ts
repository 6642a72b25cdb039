// How a word probably sounds, by its letters alone. Most spellings that linguists devise are near IPA.
import anyAscii from 'any-ascii';

function tableOf(pairs: string): Map<string, string> {
  return new Map(pairs.split(/\s+/).map((pair) => pair.split('=') as [string, string]));
}

const LATIN = `ch=‹ch› th=‹th› ph=‹ph› sh=ʃ zh=ʒ kh=x gh=ɣ ng=ŋ ny=ɲ sch=ʃ tsch=tʃ tch=tʃ ck=k c=‹c› j=‹j› y=‹y› x=‹x› z=‹z›
  č=tʃ ć=tʃ š=ʃ ś=ʃ ş=ʃ ș=ʃ ž=ʒ ź=ʒ ż=ʒ ǯ=dʒ ǰ=dʒ ǧ=dʒ ñ=ɲ ń=ɲ ł=w ß=s þ=θ đ=d ț=ts ı=ɨ ä=æ ö=ø ü=y å=o ë=ə ǝ=ə`;
const CYRILLIC = `а=a б=b в=v г=g д=d е=e ё=o ж=ʒ з=z и=i й=j к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u ф=f х=x ц=ts ч=tʃ
  ш=ʃ щ=ʃː ъ= ы=ɨ ь= э=e ю=u я=a і=i ї=ji є=je ј=j ӧ=ə ӱ=y ӓ=æ ӹ=ɨ ә=æ ө=ø ү=y ұ=ʊ ў=w ң=ŋ ҥ=ŋ қ=q ғ=ɣ һ=h ҳ=h ӏ= тш=tʃ`;
const LETTERS = new Map([...tableOf(LATIN), ...tableOf(CYRILLIC)]);
const LETTER = new RegExp(
  `${[...LETTERS.keys()].sort((a, b) => b.length - a.length).join('|')}|[^]`,
  'gu',
);
/** These vowels start with j, except after a consonant. */
const AFTER_J = /(?<![бвгджзйклмнпрстфхцчшщ])(?=[еёюя])/g;
/** Scripts that the tables read, and IPA's own Greek letters among Latin ones. */
const IS_READ = /[\p{sc=Latin}\p{sc=Cyrillic}]/u;
/** Scripts that write few vowels or none. */
const LACKS_VOWELS =
  /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Tibetan}]/u;

/** IPA, as `phonesOf` reads it. A digit is two syllables of any sound. */
export function soundOfSpelling(word: string): string {
  let letters = word.normalize('NFC').toLowerCase();
  if (!IS_READ.test(letters)) letters = anyAscii(letters).toLowerCase();
  const ipa = letters
    .replace(AFTER_J, 'й')
    .replace(/(\p{L})\1+/gu, '$1ː')
    .replace(LETTER, (letter) => {
      if (/\p{N}/u.test(letter)) return 'CVCV';
      const isOtherCyrillic = /\p{sc=Cyrillic}/u.test(letter);
      return LETTERS.get(letter) ?? (isOtherCyrillic ? anyAscii(letter).toLowerCase() : letter);
    });
  return LACKS_VOWELS.test(word) ? ipa.replace(/([^aeiou‹›ː])(?=[^aeiou›ːh])/g, '$1V') : ipa;
}
