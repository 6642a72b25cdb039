import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { readSource, writeSource } from '@/lib/formats';
import { replaced } from '@/lib/formats/patch/pieces';
import type { Edit } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { planUnattended } from '@/lib/plan/unattended';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { wordsOf } from '@/lib/text/words';
import { scratchFolder } from '../cli';

type Source = string | Uint8Array;

export const bytesOf = (source: Source) =>
  typeof source === 'string' ? new TextEncoder().encode(source) : source;
export const textOf = (bytes: Uint8Array) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

export const read = (fileName: string, source: Source, options?: { encoding: string }) =>
  readSource(fileName, bytesOf(source), options);

export const visible = (content: Content) => content.segments.filter(({ hidden }) => !hidden);
export const visibleTexts = (content: Content) => visible(content).map(({ text }) => text);
export const held = (content: Content) =>
  content.segments.filter(({ holds }) => holds).map(({ text }) => text);

/** Hides these people as the product does, with what depends on them. */
export async function hide(
  fileName: string,
  source: Source,
  names: string[],
  replacement?: string,
) {
  const content = await read(fileName, source);
  const listed = names.map((name) => ({ name, category: 'person' }));
  const lists = { names: listed, keep: [], onlyListed: true };
  const settings = { scheme: DEFAULT_SCHEME, language: 'und', seed: '' };
  const pseudonymiser = await createPseudonymiser(settings, loadAssetFromDisk);
  const [plan] = planUnattended([{ content, proposals: [] }], lists, pseudonymiser);
  const edits = plan!.edits.map((edit) => ({
    ...edit,
    replacement: replacement ?? edit.replacement,
  }));
  const written = await writeSource(fileName, bytesOf(source), edits);
  return { ...written, content, edits, text: textOf(written.bytes) };
}

/** The names and the text of all parts of a zip file. */
export function unpacked(bytes: Uint8Array) {
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, part]) => [name, textOf(part)]),
  );
}

/** Everything that a format treats specially somewhere. */
export const AWKWARD = [
  'Name#1',
  'a<b>&amp;"c\'',
  'x, y; z|w',
  ']]>--> ?>',
  '\\n %41 {x}',
  'Ёж 😀',
];

/** Any set of mentions: runs of one to three words of the visible text. */
export function editsOf(content: Content, replacements = AWKWARD) {
  const segments = visible(content).filter(({ text }) => wordsOf(text).length > 0);
  const pick = fc.tuple(fc.nat(), fc.nat(), fc.nat(2), fc.constantFrom(...replacements));
  return fc.array(pick, { maxLength: segments.length > 0 ? 12 : 0 }).map((picks) => {
    const edits: Edit[] = [];
    for (const [which, from, more, replacement] of picks) {
      const { id, text } = segments[which % segments.length]!;
      const words = wordsOf(text).slice(from % wordsOf(text).length);
      const start = words[0]!.start;
      const { end } = words[more] ?? words.at(-1)!;
      const isFree = edits.every((e) => e.segmentId !== id || e.end < start || end < e.start);
      if (isFree) edits.push({ segmentId: id, start, end, replacement });
    }
    return edits.sort((a, b) => a.start - b.start);
  });
}

export function editedTexts(content: Content, edits: Edit[]) {
  return visible(content).map(({ id, text }) =>
    replaced(
      text,
      edits.filter(({ segmentId }) => segmentId === id),
    ),
  );
}

/** For any set of mentions, the output reads back as the input with just those replaced. */
export async function expectRoundTrips(
  fileName: string,
  source: Source,
  { replacements = AWKWARD, numRuns = 60, view = (texts: string[]): unknown => texts } = {},
) {
  const content = await read(fileName, source);
  const hidden = (of: Content) => of.segments.filter((s) => s.hidden).map(({ text }) => text);
  await fc.assert(
    fc.asyncProperty(editsOf(content, replacements), async (edits) => {
      const { bytes } = await writeSource(fileName, bytesOf(source), edits);
      const again = await read(fileName, bytes);
      expect(view(visibleTexts(again))).toEqual(view(editedTexts(content, edits)));
      expect(hidden(again)).toEqual(hidden(content));
    }),
    { numRuns },
  );
}

export function scratchFile(fileName: string, source: Source, folder = scratchFolder()) {
  const file = path.join(folder, fileName);
  fs.writeFileSync(file, source);
  return file;
}
