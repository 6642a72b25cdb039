import { viewOf } from '@/lib/containers/bytes';

/** One encoding, both ways. A byte order mark is a character like any other here. */
export interface Codec {
  name: string;
  /** Nothing if the bytes are not valid in this encoding. */
  decode(bytes: Uint8Array): string | undefined;
  encode(text: string): Uint8Array;
  /** Whether a character can be encoded. Absent where all can. */
  has?(character: string): boolean;
}

const MAX_CODE_POINT = 0x10ffff;

function decodeWith(name: string, bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
  try {
    if (name.startsWith('utf')) return decoder.decode(bytes);
    // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, and loses š, œ and the quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export const UTF_8: Codec = {
  name: 'utf-8',
  decode: (bytes) => decodeWith('utf-8', bytes),
  encode: (text) => new TextEncoder().encode(text),
};

function utf16(name: string): Codec {
  const littleEndian = name.endsWith('le');
  return {
    name,
    decode: (bytes) => decodeWith(name, bytes),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      const view = viewOf(bytes);
      for (let at = 0; at < text.length; at++) {
        view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
      }
      return bytes;
    },
  };
}

function utf32(name: string): Codec {
  const littleEndian = name.endsWith('le');
  return {
    name,
    decode(bytes) {
      if (bytes.length % 4 !== 0) return undefined;
      const view = viewOf(bytes);
      const characters: string[] = [];
      for (let at = 0; at < bytes.length; at += 4) {
        const codePoint = view.getUint32(at, littleEndian);
        if (codePoint > MAX_CODE_POINT) return undefined;
        characters.push(String.fromCodePoint(codePoint));
      }
      return characters.join('');
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 4);
      const view = viewOf(bytes);
      let length = 0;
      for (const character of text) {
        view.setUint32(length, character.codePointAt(0)!, littleEndian);
        length += 4;
      }
      return bytes.subarray(0, length);
    },
  };
}

/** The platform has decoders only, so the way back is found by decoding every byte and pair. */
function reverseTable(name: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeWith(name, Uint8Array.from(bytes));
    if (character && !table.has(character)) table.set(character, bytes);
    return character !== undefined;
  };
  for (let lead = 0; lead <= 0xff; lead++) {
    if (learn(lead)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return table;
}

function codePage(name: string): Codec {
  let known: Map<string, number[]> | undefined;
  const table = () => (known ??= reverseTable(name));
  return {
    name,
    decode: (bytes) => decodeWith(name, bytes),
    has: (character) => table().has(character),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (const character of text) {
        for (const byte of table().get(character)!) bytes[length++] = byte;
      }
      return bytes.subarray(0, length);
    },
  };
}

const ALIASES: Record<string, string> = { macroman: 'macintosh', 'mac-roman': 'macintosh' };

/** The codec for a label such as `cp1251` or `UTF-16LE`, if there is one. */
export function codecNamed(label: string): Codec | undefined {
  const plain = label
    .trim()
    .toLowerCase()
    .replace(/^(utf|latin)[-_]?(?=\d)/, (_, family) => (family === 'utf' ? 'utf-' : 'latin'))
    .replace(/[-_](le|be)$/, '$1');
  if (/^utf-32(le|be)?$/.test(plain)) return utf32(plain === 'utf-32' ? 'utf-32le' : plain);
  let name: string;
  try {
    name = new TextDecoder(ALIASES[plain] ?? plain).encoding;
  } catch {
    return undefined;
  }
  if (name === 'utf-8') return UTF_8;
  // In this encoding a byte's meaning depends on earlier escapes, so `reverseTable` cannot encode
  // it.
  if (name === 'iso-2022-jp') return undefined;
  return name.startsWith('utf-16') ? utf16(name) : codePage(name);
}
