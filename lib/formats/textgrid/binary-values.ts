import { viewOf } from '@/lib/containers/bytes';
import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import { codecNamed } from '../encoding/codecs';
import { SourceText } from '../patch/source-text';
import { NOT_A_TEXTGRID, type Values } from './values';

export const BINARY_SIGNATURE = 'ooBinaryFile';
/** In place of a length, this says that a second length and UTF-16 follow. */
const WIDE = 0xffff;
const UTF_16 = codecNamed('utf-16be')!;

function encodeString(text: string): Uint8Array {
  const isAscii = /^[\0-\x7f]*$/.test(text);
  const length = [...text].length;
  if (length >= WIDE) throw new InputError('A label would be too long for a binary TextGrid.');
  const head = UTF_16.encode(String.fromCharCode(...(isAscii ? [length] : [WIDE, length])));
  return concatenated([head, isAscii ? new TextEncoder().encode(text) : UTF_16.encode(text)]);
}

function concatenated(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    bytes.set(part, length);
    length += part.length;
  }
  return bytes;
}

/** Reads the binary form. Each string is a source of its own, which `save` puts back. */
export function binaryValues(bytes: Uint8Array): Values & { save(): Uint8Array } {
  const view = viewOf(bytes);
  const strings: (Range & { source: SourceText })[] = [];
  let position = BINARY_SIGNATURE.length;
  const fault = (problem: string) =>
    new InputError(`The TextGrid is damaged at byte ${position}: ${problem}.`);

  function take(length: number): number {
    if (position + length > bytes.length) throw fault('the file ends too early');
    position += length;
    return position - length;
  }

  function narrow(length: number): string {
    const start = take(length);
    return Array.from(bytes.subarray(start, position), (byte) => String.fromCharCode(byte)).join(
      '',
    );
  }

  /** The length counts characters, not code units. */
  function wide(length: number): string {
    let text = '';
    for (let left = length; left > 0; left--) {
      const unit = String.fromCharCode(view.getUint16(take(2)));
      if (/[\ud800-\udbff]/.test(unit)) left++;
      text += unit;
    }
    return text;
  }

  const className = () => narrow(view.getUint8(take(1)));
  if (className() !== 'TextGrid') throw new InputError(NOT_A_TEXTGRID);

  return {
    chronological: false,
    fault,
    className,
    number: () => view.getFloat64(take(8)) + 0,
    count: () => view.getInt32(take(4)),
    flag: () => view.getUint8(take(1)) !== 0,
    atEnd: () => position === bytes.length,
    string() {
      const start = position;
      const length = view.getUint16(take(2));
      const source = new SourceText(
        length === WIDE ? wide(view.getUint16(take(2))) : narrow(length),
      );
      strings.push({ start, end: position, source });
      return source.piece(0, source.text.length);
    },
    save() {
      const parts: Uint8Array[] = [];
      let done = 0;
      for (const { start, end, source } of strings.filter((each) => each.source.isPatched)) {
        parts.push(bytes.subarray(done, start), encodeString(source.render()));
        done = end;
      }
      return concatenated([...parts, bytes.subarray(done)]);
    },
  };
}
