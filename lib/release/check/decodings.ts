// Every way in which some bytes might be read as text. It uses none of the formats' readers.
import { decodeHTML } from 'entities';

export interface DecodedText {
  /** For people: how the text was got, where that is not plain. */
  how: string;
  text: string;
}

const CODE_PAGES = [
  ...['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254'],
  ...['windows-1255', 'windows-1256', 'windows-1257', 'iso-8859-2', 'iso-8859-5', 'iso-8859-15'],
  ...['koi8-r', 'ibm866', 'macintosh', 'shift_jis', 'gb18030', 'big5', 'euc-kr'],
];
const MAX_ESCAPE_DEPTH = 3;
const BASE64 = /[A-Za-z\d+/]{12,}(?:\r?\n[A-Za-z\d+/]{4,})*={0,2}/g;
/** In a run this long, chance alone would spell short names. */
const LONG_BASE64 = /[A-Za-z\d+/]{64,}(?:\r?\n[A-Za-z\d+/]{4,})*={0,2}/g;
const NAMESPACE = /schemas[.-]microsoft[.-]com/g;
const SAMPLE_BYTES = 2 ** 16;
const NOISE_BITS_PER_BYTE = 7.3;
const PRINTABLE_RUN = /[ -~\x80-\xff]{5,}/g;

const utf8 = new TextDecoder();

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

function utf8OrLatin1(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  return text.includes('\ufffd') ? latin1(bytes) : text;
}

function fromHexBytes(run: string): string {
  return utf8OrLatin1(Buffer.from(run.replace(/\\x|[^\da-f]/gi, ''), 'hex'));
}

/** Undoes the escapes of XML, HTML, addresses, JSON, Office, mail, RTF and Praat, and doubled UTF-8. */
function unescaped(text: string): string {
  return decodeHTML(text)
    .replace(/=\r?\n/g, '')
    .replace(/(?:%[\da-f]{2})+|(?:\\['x][\da-f]{2})+/gi, fromHexBytes)
    .replace(/(?:=[\dA-F]{2})+/g, fromHexBytes)
    .replace(/\\u([\da-f]{4})|_x([\da-f]{4})_/gi, (_, json?: string, office?: string) =>
      String.fromCharCode(parseInt(json ?? office!, 16)),
    )
    .replace(/\\([a-z])["'`^~,]/gi, '$1')
    .replace(/\\[nrt]/g, ' ')
    .replace(/(?:[\xc2-\xd1][\x80-\xbf])+/g, (run) => utf8OrLatin1(Buffer.from(run, 'latin1')));
}

function utf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => {
    const point = view.getUint32(4 * at, isLittleEndian);
    return point <= 0x10ffff ? String.fromCodePoint(point) : ' ';
  }).join('');
}

function* decodeWithEach(bytes: Uint8Array): Generator<DecodedText> {
  const text = utf8.decode(bytes);
  yield { how: '', text };
  // eslint-disable-next-line no-control-regex -- The upper bytes of wide letters are control codes.
  if (/[\0-\x08]/.test(text) || /^(?:\xff\xfe|\xfe\xff)/.test(latin1(bytes.subarray(0, 2)))) {
    for (const label of ['utf-16le', 'utf-16be'])
      for (const skip of [0, 1])
        yield { how: 'UTF-16', text: new TextDecoder(label).decode(bytes.subarray(skip)) };
    for (const order of text.includes('\0\0') ? [true, false] : [])
      yield { how: 'UTF-32', text: utf32(bytes, order) };
  }
  if (!text.includes('\ufffd')) return;
  for (const label of CODE_PAGES) {
    // Streaming takes the decoder past a shortcut of Node's that reads windows-1252 as Latin-1.
    yield { how: label, text: new TextDecoder(label).decode(bytes, { stream: true }) };
  }
}

/** Whether bytes look compressed, so that they hold every short word by chance. */
export function isNoise(bytes: Uint8Array): boolean {
  const from = Math.max(0, (bytes.length - SAMPLE_BYTES) >> 1);
  const sample = bytes.subarray(from, from + SAMPLE_BYTES);
  const counts = new Uint32Array(256);
  for (const byte of sample) counts[byte]!++;
  let bits = 0;
  for (const count of counts)
    if (count > 0) bits -= (count / sample.length) * Math.log2(count / sample.length);
  return bits > NOISE_BITS_PER_BYTE;
}

/** What could be text in compressed data: tags, comments and the like. */
export function* decodingsOfNoise(bytes: Uint8Array): Generator<DecodedText> {
  const all = latin1(bytes);
  const runs = (all.match(PRINTABLE_RUN) ?? []).join('\n');
  yield { how: '', text: utf8.decode(Buffer.from(runs, 'latin1')) };
  // eslint-disable-next-line no-control-regex -- As above.
  const wide = (all.match(/(?:[^\0][\0-\x04]){5,}[^]?/g) ?? []).map((run) =>
    Buffer.from(`${run}\0`, 'latin1').toString('utf16le'),
  );
  yield { how: 'UTF-16', text: wide.join('\n') };
}

/** The bytes in each encoding: as they stand, without escapes, and without tags between letters. */
export function* decodingsOf(bytes: Uint8Array): Generator<DecodedText> {
  for (const decoded of decodeWithEach(bytes)) {
    const named = (step: string): string => [decoded.how, step].filter(Boolean).join(', ');
    const text = decoded.text.replace(LONG_BASE64, ' ').replace(NAMESPACE, '');
    const steps = [{ how: decoded.how, text }];
    const joined = text.replace(/<[^<>]*>/g, '');
    if (joined !== text) steps.push({ how: named('across tags'), text: joined });
    for (let step of steps) {
      yield step;
      for (let depth = 0; depth < MAX_ESCAPE_DEPTH; depth++) {
        const plain = unescaped(step.text);
        if (plain === step.text) break;
        yield (step = { how: named('escaped'), text: plain });
      }
    }
  }
}

/** What runs of Base64 hold. The short ones that are text come as one. */
export function* base64In(bytes: Uint8Array): Generator<Uint8Array> {
  const short: string[] = [];
  for (const [run] of latin1(bytes).matchAll(BASE64)) {
    const decoded = Buffer.from(run, 'base64');
    if (run.length >= 64) yield decoded;
    else if (!/[\p{Cc}\ufffd]/u.test(utf8.decode(decoded))) short.push(utf8.decode(decoded));
  }
  if (short.length > 0) yield Buffer.from(short.join('\n'));
}
