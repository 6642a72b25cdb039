// The text part of the leak check: hidden names in a file's name, its bytes and all that it holds.
import { gunzipSync } from 'node:zlib';
import type { ReadAt } from '@/lib/containers/bytes';
import { MAX_SOURCE_BYTES, MAX_UNPACKED_BYTES } from '@/lib/formats/limits';
import {
  checksumProblem,
  unzip,
  type UnzippedEntry,
  type ZipEntry,
} from '@/lib/formats/office/zip';
import { messageOf } from '@/lib/model/errors';
import { groupBy } from '@/lib/model/group-by';
import { without } from '@/lib/model/range';
import { withReader } from '@/lib/system/with-reader';
import { samplesIn } from './containers';
import { base64In, type DecodedText, decodingsOf, decodingsOfNoise, isNoise } from './decodings';
import type { NameSearch } from './name-search';

const MAX_DEPTH = 5;
const BLOCK_BYTES = 2 ** 24;
const OVERLAP_BYTES = 2 ** 10;
const MIN_LETTERS_IN_NOISE = 5;
const EXCERPT_CHARACTERS = 30;
/** What the first bytes of a file say of it, where text in it would be out of a search's reach. */
const OPAQUE: [RegExp, string][] = [
  [
    /^\x89PNG|^\xff\xd8\xff|^GIF8|^II\*\0|^MM\0\*|^RIFF[^]{4}WEBP|^BM[^]{4}\0{4}|^[^]{40} EMF|^\xd7\xcd\xc6\x9a/,
    'It is a picture.',
  ],
  [/^%PDF-/, 'It is a PDF file.'],
  [/^\xd0\xcf.\xe0/, 'It is an old Office file, an embedded object, or has a password.'],
  [/^7z\xbc\xaf|^Rar!|^\xfd7zXZ|^BZh\d1AY|^\(\xb5\/\xfd/, 'Only zip and gzip archives are opened.'],
];

/** A name in one decoding of one part of a file. */
export interface Sighting {
  /** The file's name, then those of the parts that it lies in. */
  path: string[];
  name: string;
  how: string;
  count: number;
  excerpt: string;
}

export interface TextReport {
  sightings: Sighting[];
  /** What no search can see into. */
  opaque: { path: string[]; why: string }[];
}

class Inspection implements TextReport {
  readonly sightings: Sighting[] = [];
  readonly opaque: TextReport['opaque'] = [];

  constructor(private readonly search: NameSearch) {}

  async name(path: string[]): Promise<void> {
    const decodings = [...decodingsOf(Buffer.from(path.at(-1)!))];
    await this.look(
      path,
      decodings.map(({ text }) => ({ text, how: 'in its name' })),
    );
  }

  async file(path: string[], read: ReadAt, size: number): Promise<void> {
    const magic = Buffer.from(await read(0, 64)).toString('latin1');
    // eslint-disable-next-line no-control-regex -- The marks of zip and gzip.
    if (/^PK\x03\x04|^\x1f\x8b/.test(magic)) return this.archive(path, read, size);
    const why = OPAQUE.find(([pattern]) => pattern.test(magic))?.[1];
    if (why) this.opaque.push({ path, why });
    const samples = await samplesIn(read, size);
    for (const { start, end } of without({ start: 0, end: size }, samples ?? [])) {
      const step = end - start > MAX_SOURCE_BYTES ? BLOCK_BYTES : end - start;
      for (let at = start; at < end; at += step)
        await this.bytes(path, await read(at, Math.min(step + OVERLAP_BYTES, end - at)));
    }
  }

  private async bytes(path: string[], bytes: Uint8Array): Promise<void> {
    if (isNoise(bytes)) return this.look(path, decodingsOfNoise(bytes), MIN_LETTERS_IN_NOISE);
    await this.look(path, decodingsOf(bytes));
    if (path.length < MAX_DEPTH)
      for (const inner of base64In(bytes))
        await this.file([...path, 'Base64'], readerOf(inner), inner.length);
  }

  private async archive(path: string[], read: ReadAt, size: number): Promise<void> {
    let parts: (ZipEntry | UnzippedEntry)[];
    try {
      if (path.length >= MAX_DEPTH) throw new Error('Archives lie too deep in each other.');
      if (size > MAX_UNPACKED_BYTES)
        throw new Error('It is too large. Unpack it, and check the folder.');
      const bytes = Buffer.from(await read(0, size));
      const isZip = bytes[0] === 0x50;
      parts = isZip
        ? unzip(bytes)
        : [{ name: 'gzip', bytes: gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_BYTES }) }];
      // Comments, and the names of empty folders, lie between the parts.
      await this.look(
        path,
        decodingsOfNoise(isZip ? directoryOf(bytes, parts) : bytes.subarray(0, OVERLAP_BYTES)),
        MIN_LETTERS_IN_NOISE,
      );
    } catch (error) {
      this.opaque.push({ path, why: messageOf(error) });
      return;
    }
    for (const part of parts) {
      const { name, bytes } = part;
      // A damaged part is searched like any other. It is reported too, since a name may be garbled in it.
      const why = 'crc' in part && checksumProblem(part);
      if (why) this.opaque.push({ path, why });
      await this.name([...path, name]);
      await this.file([...path, name], readerOf(bytes), bytes.length);
    }
  }

  private async look(
    path: string[],
    decodings: Iterable<DecodedText>,
    minLetters = 0,
  ): Promise<void> {
    for (const { how, text } of decodings) {
      const matches = (await this.search(text)).filter(
        ({ start, end }) => end - start >= minLetters,
      );
      for (const [name, own] of groupBy(matches, (match) => match.name)) {
        const { start, end } = own[0]!;
        const around = text.slice(
          Math.max(0, start - EXCERPT_CHARACTERS),
          end + EXCERPT_CHARACTERS,
        );
        const excerpt = around.replace(/[\s\p{C}\ufffd]+/gu, ' ').trim();
        this.sightings.push({ path, name, how, count: own.length, excerpt });
      }
    }
  }
}

/** A zip's directory and comment, without the names of `parts`, which are looked at one by one. */
function directoryOf(zip: Buffer, parts: readonly { name: string }[]): Uint8Array {
  const end = zip.lastIndexOf('PK\x05\x06');
  const directory = Buffer.from(zip.subarray(Math.min(end, zip.readUInt32LE(end + 16))));
  let at = 0;
  for (const { name } of parts) {
    const found = directory.indexOf(name, at);
    if (found >= 0) directory.fill(0, found, (at = found + Buffer.byteLength(name)));
  }
  return directory;
}

function readerOf(bytes: Uint8Array): ReadAt {
  return async (position, length) => bytes.subarray(position, position + length);
}

export async function inspectBytes(
  name: string,
  bytes: Uint8Array,
  search: NameSearch,
): Promise<TextReport> {
  const inspection = new Inspection(search);
  await inspection.name([name]);
  await inspection.file([name], readerOf(bytes), bytes.length);
  return inspection;
}

/** `name` is searched too, and stands for the file in the report. */
export async function inspectFile(
  name: string,
  file: string,
  search: NameSearch,
): Promise<TextReport> {
  const inspection = new Inspection(search);
  await inspection.name([name]);
  await withReader(file, (read, size) => inspection.file([name], read, size));
  return inspection;
}

/**
 * One sighting for each name that leaks in each part. `kept` and `blanked` are the sightings in the
 * same file, rendered with and without the mentions that people kept. A name may appear only as
 * often as their difference.
 */
export function leaksAmong(
  sightings: readonly Sighting[],
  kept: readonly Sighting[] = [],
  blanked: readonly Sighting[] = [],
): Sighting[] {
  const placeOf = ({ path, name, how }: Sighting): string =>
    JSON.stringify([path.slice(1), name, how === 'in its name']);
  const most = (all: readonly Sighting[]): Map<string, Sighting> =>
    new Map(
      Array.from(groupBy(all, placeOf), ([place, own]) => [
        place,
        own.reduce((a, b) => (b.count > a.count ? b : a)),
      ]),
    );
  const [withKept, withoutKept] = [most(kept), most(blanked)];
  return [...most(sightings)].flatMap(([place, sighting]) => {
    const allowed = (withKept.get(place)?.count ?? 0) - (withoutKept.get(place)?.count ?? 0);
    return sighting.count > allowed
      ? { ...sighting, count: sighting.count - Math.max(0, allowed) }
      : [];
  });
}

export function describeLeak({ path, name, how, count, excerpt }: Sighting): string {
  const times = count > 1 ? ` ${count} times` : '';
  return `“${name}” stands${times} in ${path.join(' › ')}${how && ` (${how})`}: …${excerpt}…`;
}
