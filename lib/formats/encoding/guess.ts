import { startsWith } from '../refusals';
import { codecNamed, UTF_8, type Codec } from './codecs';

/** The longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
const MARKS: [mark: string, encoding: string][] = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const SAMPLE_BYTES = 4096;
/** How many times more zeros the high bytes of UTF-16 have than the low ones, at the least. */
const ZERO_RATIO = 8;
/**
 * Text with a smaller share of zero bytes is damaged and not wide: in UTF-16 every space has a
 * zero.
 */
const MIN_ZERO_SHARE = 0.02;

export function markedCodec(bytes: Uint8Array): Codec | undefined {
  const name = MARKS.find(([mark]) => startsWith(bytes, mark))?.[1];
  return name ? codecNamed(name) : undefined;
}

/** Read as UTF-8, wide text is broken, has control characters, or has zeros between its letters. */
function isUtf8WithStrayZeros(sample: Uint8Array): boolean {
  const text = new TextDecoder().decode(sample, { stream: true });
  return !/\0[^]?\0|\ufffd|(?![\0\t\n\r])\p{Cc}/u.test(text);
}

/** UTF-16 or UTF-32 without a mark, told by where the zero bytes stand. */
export function wideCodec(bytes: Uint8Array): Codec | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros: [number, number, number, number] = [0, 0, 0, 0];
  sample.forEach((byte, at) => (zeros[at % 4]! += Number(byte === 0)));
  const [first, second, third, fourth] = zeros;
  const even = first + third;
  const odd = second + fourth;
  if (even + odd <= sample.length * MIN_ZERO_SHARE || isUtf8WithStrayZeros(sample))
    return undefined;
  const units = sample.length / 4;
  if (fourth === units && third > units / 2) return codecNamed('utf-32le');
  if (first === units && second > units / 2) return codecNamed('utf-32be');
  if (odd > even * ZERO_RATIO) return codecNamed('utf-16le');
  return even > odd * ZERO_RATIO ? codecNamed('utf-16be') : undefined;
}

/** What text in another code page looks like when it is read as Windows-1252. */
const NOT_WESTERN = [
  /[\x80-\x9f]/,
  // Polish ł, ą and ż, Romanian ş, and the letters of DOS and the Mac.
  /\p{L}[¡-¬®-³µ¶¸-º¼-¿×÷‚ƒ„†‡ˆ‰˜™]\p{L}|(?<![\p{L}\d])[³£¯]\p{Ll}{2}|\p{Ll}[¹³]\p{Ll}|\p{Ll}{3}¹/u,
  /\p{Ll}[ÂÃŠŒŽŸ]|\p{L}[ŠŒŽŸ]\p{Ll}{2}/u,
  /[¡-ÿ]{4}/,
  // Turkish ı, ğ and ş, and Hungarian ő.
  /[ýðþÝÐÞ]|õ(?!e)/,
];
/** Czech, Croatian and Lithuanian have these together. No Western language does. */
const CARONS = /[šžŠŽ]/;
const MISREAD_CARONS = /[èìøæùÈØÆ]/;
/** Of the letters of Russian and its neighbours, these ten make up about two thirds. */
const COMMON_CYRILLIC = /[оеаинтсрвліОЕАИНТСРВЛІ]/g;
const MIN_COMMON_SHARE = 0.55;
/** A few names need not have the common letters, but they can be pronounced. */
const CYRILLIC_VOWELS = /[аеёиоуыэюяіїє]/gi;
const MIN_VOWEL_SHARE = 0.38;
const MAX_ODD_WORD_SHARE = 0.1;

function looksWestern(text: string): boolean {
  if (CARONS.test(text) && MISREAD_CARONS.test(text)) return false;
  return !NOT_WESTERN.some((pattern) => pattern.test(text));
}

function looksCyrillic(text: string): boolean {
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => /\p{sc=Cyrillic}/u.test(word));
  const odd = words.filter((word) => /[a-hj-z]|\p{Ll}\p{Lu}/u.test(word));
  const letters = words.join('');
  const shareOf = (pattern: RegExp) => (letters.match(pattern)?.length ?? 0) / letters.length;
  return (
    words.some((word) => word.length > 2) &&
    odd.length <= words.length * MAX_ODD_WORD_SHARE &&
    (shareOf(COMMON_CYRILLIC) >= MIN_COMMON_SHARE || shareOf(CYRILLIC_VOWELS) >= MIN_VOWEL_SHARE)
  );
}

/** Whether the bytes are UTF-8 for the most part, so that a code page would garble them. */
function holdsUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder(UTF_8.name).decode(bytes);
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  return (text.match(/[\x80-\ufffc]/g)?.length ?? 0) >= broken;
}

/** Windows-1252 or Windows-1251, if the text reads as a language in just one of them. */
export function guessedCodePage(bytes: Uint8Array): Codec | undefined {
  if (holdsUtf8(bytes)) return undefined;
  const western = codecNamed('windows-1252')!;
  const cyrillic = codecNamed('windows-1251')!;
  const isWestern = looksWestern(western.decode(bytes) ?? '\x80');
  if (isWestern === looksCyrillic(cyrillic.decode(bytes) ?? '')) return undefined;
  return isWestern ? western : cyrillic;
}
