// What looks the same in every language.
import {
  anyCase,
  cased,
  DAY,
  oneOf,
  pattern,
  SURE,
  YEAR,
  type Pattern,
} from '@/lib/languages/pattern';
import { CATEGORIES } from '@/lib/model/category';
import {
  isValidCardNumber,
  isValidFinnishBusinessId,
  isValidFinnishPersonalId,
  isValidIban,
} from './checksums';

const MIN_PHONE_DIGITS = 7;
const MAX_PHONE_DIGITS = 16;
const MONTH = String.raw`(?:1[0-2]|0?[1-9])`;
/** Keeps a pattern from matching the middle of a longer number. */
const ALONE = String.raw`(?<!\d[.,:/-])`;
const ENDED = String.raw`(?![.,:/-]\d)`;
const DOMAIN = String.raw`[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){1,8}`;
const PATH = String.raw`[^\s<>"«»“”]{0,2000}[^\s<>"«»“”.,;:!?)\]]`;
const GAP = String.raw`[\x20\u00a0\u202f.\/–-]`;
const PLATE_LETTER = '[АВЕКМНОРСТУХ]';
const CURRENCY = oneOf(
  'EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN TRL TRY RUB RUR UAH DEM ATS FRF FIM ITL CYP',
);
const AMOUNT = String.raw`\d{1,9}(?:[.,\x20\u00a0]\d{3}){0,5}(?:[.,]\d{1,2})?`;

/** A mistyped number still points to its owner, so a wrong check digit only lowers the score. */
function checkedBy(isValid: (text: string) => boolean, otherwise: number): Pattern['check'] {
  return (text) => ({ score: isValid(text) ? SURE.checked : otherwise });
}

function hasPhoneLength(text: string): object | undefined {
  const digits = text.replace(/\D/g, '').length;
  const isDate = /^\d\d[./-]\d\d[./-]\d{2,4}(?:\s|$)/.test(text);
  return digits >= MIN_PHONE_DIGITS && digits <= MAX_PHONE_DIGITS && !isDate ? {} : undefined;
}

const LABEL_CATEGORIES: Record<string, string> = {
  name: 'person',
  location: 'place',
  loc: 'place',
  city: 'place',
  org: 'organisation',
  organization: 'organisation',
  address: 'contact',
  phone: 'contact',
  email: 'contact',
  id: 'identifier',
  job: 'occupation',
};

function categoryOfLabel(text: string): { category: string } {
  const label = /\p{L}+/u.exec(text)![0].toLowerCase();
  const known = CATEGORIES.find((category) => category === label);
  return {
    category:
      known ?? (Object.hasOwn(LABEL_CATEGORIES, label) ? LABEL_CATEGORIES[label]! : 'other'),
  };
}

/** These hold even in file names, ids and other technical text. */
export const UNMISTAKABLE: Pattern[] = [
  pattern(
    'contact',
    SURE.checked,
    'An e-mail address',
    cased`[\p{L}\d][\p{L}\d._%+\x27-]{0,63}@${DOMAIN}`,
  ),
  pattern('contact', SURE.clear, 'A phone number', cased`(?:tel|sms):(?<it>\+?\d[\d().-]{5,20}\d)`),
  pattern(
    'date',
    SURE.likely,
    'A date',
    cased`${DAY}-(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)-${YEAR}`,
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A Finnish personal id',
    anyCase`[0-3]\d[01]\d{3}[-+A-FU-Y]\d{3}[\dA-Y]`,
    checkedBy(isValidFinnishPersonalId, SURE.likely),
  ),
];

export const ANY_LANGUAGE: Pattern[] = [
  pattern('contact', SURE.clear, 'A web address', anyCase`(?:https?://|www\.)${PATH}`),
  pattern(
    'contact',
    SURE.likely,
    'A web address',
    cased`(?<![@.])[A-Za-z\d-]{2,63}(?:\.[a-z\d-]{2,63}){0,3}\.(?:com|org|net|edu|gov|info|eu|uk|de|ch|fr|fi|ru)(?:/${PATH})?`,
  ),
  pattern('contact', SURE.likely, 'A user name', cased`@[A-Za-z_]\w{2,30}(?![:\w])`),
  pattern(
    'contact',
    SURE.clear,
    'A phone number',
    cased`${ALONE}(?<!\d\s)(?:\+\d{1,3}|\(0\d{1,5}\)|0\d{1,4})(?:${GAP}{0,3}(?:\(\d{1,5}\)|\d{1,8})){1,7}`,
    hasPhoneLength,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A phone number',
    cased`${ALONE}(?:[18]${GAP}?)?(?:\(\d{3,4}\)${GAP}?|\d{3}[.-])\d{2,3}[\x20.-](?:\d{4}|\d\d[\x20-]\d\d)|8${GAP}?9\d\d${GAP}?\d{3}${GAP}?\d\d${GAP}?\d\d`,
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A bank account (IBAN)',
    cased`[A-Z]{2}\d\d(?:\s?[A-Z\d]{4}){2,7}(?:\s?\d[A-Z\d]{0,2})?`,
    checkedBy(isValidIban, SURE.likely),
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A bank account (IBAN)',
    cased`[a-z]{2}\d\d(?:\s?[a-z]{4})?(?:\s?\d{4}){2,7}(?:\s?\d{1,3})?`,
    checkedBy(isValidIban, SURE.hint),
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A card number',
    cased`${ALONE}[3-6]\d{3}(?:[\x20-]?\d{4}){3}`,
    checkedBy(isValidCardNumber, SURE.cue),
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A Finnish business id',
    cased`${ALONE}\d{7}-\d`,
    checkedBy(isValidFinnishBusinessId, SURE.cue),
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A Finnish property id',
    cased`${ALONE}\d{1,3}-\d{1,3}-\d{1,4}-\d{1,4}(?:-[A-Z]\d{1,4})?${ENDED}`,
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A social security number',
    cased`${ALONE}(?:\d{3}-\d\d-\d{4}|\d{3}-\d{3}-\d{3}[\x20-]\d\d|[12] \d\d \d\d \d[\dAB] \d{3} \d{3}(?: \d\d)?|[A-Z]{2}\x20?\d\d\x20?\d\d\x20?\d\d\x20?[A-D])`,
  ),
  pattern(
    'identifier',
    SURE.likely,
    'A network address',
    cased`${ALONE}(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}\d{1,3}${ENDED}`,
  ),
  pattern(
    'identifier',
    SURE.likely,
    'A case number',
    cased`${ALONE}(?:(?:\d{1,2}|[IVX]{1,4}) )?(?:[A-Z][A-Za-z]{0,3}[A-Z]?[\x20-])?\d{1,6}/\d{2,6}(?:/\d{1,6}){0,2}`,
    (text) =>
      /^\D*\d{1,2}\/\d\d(?:\/\d+)?$/.test(text) && !/[A-Z].*[A-Z]|[A-Z]-/.test(text)
        ? { score: SURE.hint }
        : {},
  ),
  pattern(
    'identifier',
    SURE.likely,
    'A case number',
    cased`[A-Z]{2,5}[:\x20]${YEAR}:\d{1,4}|ECLI(?::[A-Z\d.]{1,25}){4}|\[${YEAR}\] [A-Z]{2,6}(?: [A-Z][a-z]{1,5})? \d{1,5}|[\dА-Я]{1,3}-\d{1,6}/${YEAR}`,
  ),
  pattern(
    'identifier',
    SURE.likely,
    'A vehicle plate',
    cased`(?!ISO|DIN|RFC|SHA|AES|UTF)[A-ZÅÄÖ]{3}-\d{3}|[A-Z]{2}-\d{3}(?:-[A-Z]{2})?|[A-ZÄÖÜ]{1,3}-[A-Z]{1,2}[\x20-]\d{1,4}[EH]?|[A-Z]{2}\d\d\x20?[A-Z]{3}|${PLATE_LETTER}\x20?\d{3}\x20?${PLATE_LETTER}{2}(?:\x20?\d{2,3})?`,
  ),
  pattern('identifier', SURE.cue, 'A long number', cased`${ALONE}[A-Z]{0,3}\d{7,24}${ENDED}`),
  pattern('contact', SURE.likely, 'A postcode', cased`[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}`),
  pattern(
    'date',
    SURE.clear,
    'A date',
    cased`${ALONE}(?:${DAY}\.\x20?${MONTH}\.\x20?${YEAR}|${DAY}[/-]${DAY}[/-]${YEAR}|${YEAR}[./-]${MONTH}[./-]${DAY}(?:T[\d:.]{5,12}Z?)?)(?![.-]\d{1,4}-)`,
  ),
  pattern(
    'date',
    SURE.likely,
    'A date',
    cased`${ALONE}(?:${DAY}\.${MONTH}\.|${DAY}/${DAY}/)\d\d${ENDED}`,
  ),
  pattern(
    'date',
    SURE.likely,
    'A year',
    cased`(?<![$€£§]\s?)${ALONE}${YEAR}(?:[–/-](?:${YEAR}|\d\d))?(?![.,:/]\d|\s?[%€$])`,
  ),
  pattern(
    'other',
    SURE.cue,
    'A sum of money',
    cased`(?:${CURRENCY}\s?|[$€£])${AMOUNT}|${AMOUNT}\s?(?:${CURRENCY}|[€₽])`,
  ),
  pattern(
    'other',
    SURE.checked,
    'A label typed into the transcript',
    { regex: /\[!\p{L}[^\][\n]{0,80}\]/dgu, readsLowerCase: false },
    categoryOfLabel,
  ),
];
