import { InputError } from '@/lib/model/errors';

const MEBIBYTE = 2 ** 20;

export const MAX_SOURCE_BYTES = 200 * MEBIBYTE;
/** All parts of a DOCX or XLSX file together. */
export const MAX_UNPACKED_BYTES = 500 * MEBIBYTE;
export const MAX_PARTS = 10_000;
/** Elements within elements, arrays within arrays, tiers under tiers. */
const MAX_DEPTH = 256;
/** All the text that an XML file's own entities stand for. */
export const MAX_ENTITY_CHARACTERS = 10_000_000;

export function inMebibytes(bytes: number): string {
  return `${Math.ceil(bytes / MEBIBYTE)} MiB`;
}

export function checkSize(bytes: number): void {
  if (bytes <= MAX_SOURCE_BYTES) return;
  throw new InputError(
    `The file has ${inMebibytes(bytes)}, and the limit is ${inMebibytes(MAX_SOURCE_BYTES)}. Split it.`,
  );
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new InputError(`The file is nested deeper than the limit of ${MAX_DEPTH} levels.`);
}
