// The findings that come of opening a candidate's files afresh and searching them for names.
import type { Mention, TextRange } from '@/lib/model/mention';
import type { Finding } from '@/lib/model/release';
import type { DecidedDocument } from '@/lib/plan';
import { ofKind, effectiveDecisions } from '@/lib/plan/effective-decisions';
import { pseudonymisedFileName } from '@/lib/pseudonyms/file-names';
import { overlapFinder } from '@/lib/text/search';
import { documentNamer, type NamedDocument } from '../document';
import { documentFiles, type TextFile, textFile, type TextOptions } from '../text-files';
import { decodingsOf } from './decodings';
import { finding, textPlace } from './finding';
import type { NameSearch } from './name-search';
import { describeLeak, inspectBytes, inspectFile, leaksAmong, type Sighting } from './text';

const BLANK = { replacement: 'X', kind: 'replaced' } as const;

/** A rendered file, by its path in the package and on the disk. */
export interface StoredFile {
  name: string;
  file: string;
  /** Set for a recording. */
  trackId?: string;
}

type RemainingNames = (Mention & { name: string; isExcused: boolean })[];
/** The same file rendered again, with and without the excused mentions. See `leaksAmong`. */
type Trials = TextFile[];

export function keptMentions({ layers, rulings }: DecidedDocument): TextRange[] {
  return ofKind(effectiveDecisions(layers, rulings), 'mention', 'keep');
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

/** Where hidden names stand in the original, and are not replaced. */
export async function remainingNames(
  document: NamedDocument,
  search: NameSearch,
  excused: readonly TextRange[] = keptMentions(document),
): Promise<RemainingNames> {
  const [editsAt, excusedAt] = [overlapFinder(document.edits), overlapFinder(excused)];
  const remaining = [];
  for (const { id: segmentId, text } of document.content.segments) {
    for (const match of await search(text)) {
      const mention = { ...match, segmentId, category: 'other' };
      if (editsAt(mention).length === 0)
        remaining.push({ ...mention, isExcused: excusedAt(mention).length > 0 });
    }
  }
  return remaining;
}

/** The document as if the excused names were replaced too. Undefined if there are none. */
export function withoutExcused(
  document: NamedDocument,
  remaining: RemainingNames,
): NamedDocument | undefined {
  const blanks = remaining.flatMap((each) => (each.isExcused ? { ...each, ...BLANK } : []));
  if (blanks.length === 0) return undefined;
  // They go last, since the edits before them are paired with the plan's spans.
  return documentNamer()({ ...document, edits: [...document.edits, ...blanks] });
}

/** The words of the original that spell a name in some escape. */
async function escapedIn(
  { content }: NamedDocument,
  name: string,
  search: NameSearch,
): Promise<TextRange[]> {
  const ranges: TextRange[] = [];
  for (const { id: segmentId, text } of content.segments) {
    for (const { 0: word, index: start } of text.matchAll(/\S+/g)) {
      if (!/[%&\\=_]/.test(word)) continue;
      const decodings = Array.from(decodingsOf(Buffer.from(word)), (decoded) => decoded.text).slice(
        1,
      );
      if ((await search(decodings.join('\n'))).some((match) => match.name === name))
        ranges.push({ segmentId, start, end: start + word.length });
    }
  }
  return ranges;
}

/** Searches one file. `trials` is slow, and is called only if a name is seen in the file. */
async function leaksIn(
  { name, file }: StoredFile,
  search: NameSearch,
  trials: () => Promise<Trials>,
  documentId?: string,
): Promise<{ unseen: Finding[]; leaks: Sighting[] }> {
  const { sightings, opaque } = await inspectFile(name, file, search);
  const excused: Sighting[][] = [];
  for (const trial of sightings.length > 0 ? await trials() : [])
    excused.push((await inspectBytes(trial.name, trial.bytes, search)).sightings);
  const reasons = new Set(opaque.map(({ path, why }) => `${path.join(' › ')}: ${why}`));
  return {
    unseen: reasons.size > 0 ? [finding('opaque', documentId, [...reasons].join(' '))] : [],
    leaks: leaksAmong(sightings, ...excused),
  };
}

/** For a file that belongs to no one document. */
export async function sharedFileFindings(
  file: StoredFile,
  search: NameSearch,
  trials: () => Promise<Trials> = async () => [],
): Promise<Finding[]> {
  const { unseen, leaks } = await leaksIn(file, search, trials);
  return [...unseen, ...leaks.map((leak) => finding('name', undefined, describeLeak(leak)))];
}

/** `files` are the document's text files in the order of `documentFiles`, and then its recordings. */
export async function documentFindings(
  document: NamedDocument,
  files: readonly StoredFile[],
  search: NameSearch,
  { excused, ...options }: TextOptions & { excused?: readonly TextRange[] },
): Promise<Finding[]> {
  const remaining = once(() => remainingNames(document, search, excused));
  const blanked = once(async () => withoutExcused(document, await remaining()));
  const texts = once(async () =>
    Promise.all([document, (await blanked())!].map((each) => documentFiles(each, options))),
  );
  async function trialsOf({ trackId }: StoredFile, at: number): Promise<Trials> {
    const trial = await blanked();
    if (!trial) return [];
    const track = document.tracks.find(({ id }) => id === trackId);
    if (!track) return (await texts()).map((made) => made[at]!);
    const named = { key: track.id, fileName: track.fileName };
    return [document, trial].map(({ name, edits }) =>
      textFile(`${name}/${pseudonymisedFileName(named, edits)}`, ''),
    );
  }

  const findings: Finding[] = [];
  for (const [at, file] of files.entries()) {
    const { unseen, leaks } = await leaksIn(file, search, () => trialsOf(file, at), document.id);
    findings.push(...unseen);
    for (const leak of leaks) {
      const plain = (await remaining()).filter(
        (each) => each.name === leak.name && !each.isExcused,
      );
      const ranges = plain.length > 0 ? plain : await escapedIn(document, leak.name, search);
      const places = ranges.map((range) => textPlace(document.content, range));
      findings.push(finding('name', document.id, describeLeak(leak), places));
    }
  }
  return findings;
}
