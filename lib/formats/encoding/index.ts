import { InputError } from '@/lib/model/errors';
import type { ReadOptions, Written } from '../format';
import { EncodingError } from './choices';
import { codecNamed, UTF_8, type Codec } from './codecs';
import { guessedCodePage, markedCodec, wideCodec } from './guess';

const MARK = '\ufeff';
const DECLARATION_BYTES = 2048;

/** How a format states its encoding, and spells a character that the encoding lacks. */
export interface EncodingRules {
  /** Its first group is the encoding's name. */
  declaration?: RegExp;
  spell?(character: string): string;
}

export interface DecodedSource {
  /** Without the byte order mark. */
  text: string;
  notices: string[];
  /** Encodes text as the source was encoded. */
  encode(text: string): Written;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function notUtf8(bytes: Uint8Array): EncodingError {
  const text = new TextDecoder().decode(bytes);
  return new EncodingError(
    `Line ${lineAt(text, text.indexOf('\ufffd'))} is not UTF-8, and the file’s encoding cannot be told for certain. ` +
      'Name it (--encoding windows-1252, windows-1251, …), or save the file as UTF-8.',
  );
}

function chosenCodec({ encoding }: ReadOptions): Codec | undefined {
  if (!encoding) return undefined;
  const codec = codecNamed(encoding);
  if (codec) return codec;
  throw new EncodingError(
    `“${encoding}” is not an encoding that Sotto knows. Try windows-1252, windows-1251 or utf-8.`,
  );
}

function declaredCodePage(bytes: Uint8Array, { declaration }: EncodingRules): Codec | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const codec = codecNamed(declaration?.exec(head)?.[1] ?? 'utf-8');
  return codec?.has ? codec : undefined;
}

function decodeAs(codec: Codec, bytes: Uint8Array): { codec: Codec; text: string } {
  const text = codec.decode(bytes);
  if (text !== undefined) return { codec, text };
  throw new EncodingError(
    `The file is not valid ${codec.name.toUpperCase()}: it is damaged, or in another encoding (--encoding).`,
  );
}

/**
 * Picks the encoding. A byte order mark or valid UTF-8 outranks the option and the declaration,
 * since one option may be given for many files.
 */
function decode(
  bytes: Uint8Array,
  options: ReadOptions,
  rules: EncodingRules,
): { codec: Codec; text: string; guessed?: true } {
  const chosen = chosenCodec(options);
  const evident = markedCodec(bytes) ?? wideCodec(bytes);
  if (evident) return decodeAs(evident, bytes);
  if (chosen && !chosen.has) return decodeAs(chosen, bytes);
  const stated = chosen ?? declaredCodePage(bytes, rules);
  const text = UTF_8.decode(bytes);
  const isAscii = text?.length === bytes.length;
  if (text !== undefined) return { codec: isAscii && stated ? stated : UTF_8, text };
  if (stated) return decodeAs(stated, bytes);
  if (bytes.includes(0)) throw notText();
  const guess = guessedCodePage(bytes);
  if (!guess) throw notUtf8(bytes);
  return { ...decodeAs(guess, bytes), guessed: true };
}

function notText(): InputError {
  return new InputError('This is not a text file, or it is damaged. Is its extension right?');
}

function encode(codec: Codec, text: string, { spell }: EncodingRules): Written {
  const { has } = codec;
  if (!has) return { bytes: codec.encode(text), notices: [] };
  let lacksSome = false;
  const spelled = text.replace(/[^\0-\x7f]/gu, (character) => {
    if (has(character)) return character;
    lacksSome ||= !spell;
    return spell?.(character) ?? character;
  });
  if (!lacksSome) return { bytes: codec.encode(spelled), notices: [] };
  return {
    bytes: UTF_8.encode(MARK + text),
    notices: [`Saved as UTF-8, because ${codec.name} lacks a character of a replacement.`],
  };
}

/** The one place where bytes become text. */
export function decodeText(
  bytes: Uint8Array,
  options: ReadOptions = {},
  rules: EncodingRules = {},
): DecodedSource {
  const { codec, text, guessed } = decode(bytes, options, rules);
  // One stray NUL is harmless. Between letters they would keep a name from being found.
  if (/\0[^]?\0/.test(text)) throw notText();
  const mark = text.startsWith(MARK) ? MARK : '';
  return {
    text: text.slice(mark.length),
    notices: guessed
      ? [`The file does not state its encoding, and was read as ${codec.name}.`]
      : [],
    encode: (edited) => encode(codec, mark + edited, rules),
  };
}
