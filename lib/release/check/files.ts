// The findings that come of opening a candidate's files afresh and searching them for names.
import type { Mention, TextRange } from '@/lib/model/mention';
import type { Finding } from '@/lib/model/release';
import { ofKind, standingDecisions } from '@/lib/plan/standing';
import { overlapFinder } from '@/lib/text/search';
import type { NamedDocument } from '../document';
import type { TextFile } from '../text-files';
import { finding, textPlace } from './finding';
import type { NameSearch } from './name-search';
import { readingsOf } from './readings';
import { describeLeak, inspectBytes, inspectFile, leaksAmong, type Sighting } from './text';

const BLANK = { replacement: 'X', kind: 'replaced' } as const;

/** Where hidden names stand in the original, and are not replaced. */
export async function standingNames(
  document: NamedDocument,
  search: NameSearch,
): Promise<(Mention & { name: string; isKept: boolean })[]> {
  const { content, edits, layers, rulings } = document;
  const editsAt = overlapFinder(edits);
  const keepsAt = overlapFinder(ofKind(standingDecisions(layers, rulings), 'mention', 'keep'));
  const standing = [];
  for (const { id: segmentId, text } of content.segments) {
    for (const match of await search(text)) {
      const mention = { ...match, segmentId, category: 'other' };
      if (editsAt(mention).length === 0)
        standing.push({ ...mention, isKept: keepsAt(mention).length > 0 });
    }
  }
  return standing;
}

type Standing = Awaited<ReturnType<typeof standingNames>>;

/** The document as if the names that people kept were replaced too. Undefined if they kept none. */
export function withoutKept(
  document: NamedDocument,
  standing: Standing,
): NamedDocument | undefined {
  const blanks = standing.filter(({ isKept }) => isKept).map((each) => ({ ...each, ...BLANK }));
  if (blanks.length === 0) return undefined;
  // They go last, since the edits before them are paired with the plan's spans.
  return { ...document, edits: [...document.edits, ...blanks] };
}

export interface StoredFile {
  name: string;
  file: string;
  /** The same file made anew with and without the kept mentions. See `leaksAmong`. */
  trials?: [kept: TextFile, blanked: TextFile];
  document?: NamedDocument;
  standing?: Standing;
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
      const readings = Array.from(readingsOf(Buffer.from(word)), (reading) => reading.text).slice(
        1,
      );
      if ((await search(readings.join('\n'))).some((match) => match.name === name))
        ranges.push({ segmentId, start, end: start + word.length });
    }
  }
  return ranges;
}

export async function textFindings(
  { name, file, trials, document, standing = [] }: StoredFile,
  search: NameSearch,
): Promise<Finding[]> {
  const { sightings, opaque } = await inspectFile(name, file, search);
  const excused: Sighting[][] = [];
  for (const trial of sightings.length > 0 && trials ? trials : [])
    excused.push((await inspectBytes(trial.name, trial.bytes, search)).sightings);
  const unseen = opaque.map(({ path, why }) => `${path.join(' › ')}: ${why}`);
  const findings =
    unseen.length > 0 ? [finding('opaque', document?.id, [...new Set(unseen)].join(' '))] : [];
  for (const leak of leaksAmong(sightings, ...excused)) {
    const plain = standing.filter((each) => each.name === leak.name && !each.isKept);
    const ranges =
      document && plain.length === 0 ? await escapedIn(document, leak.name, search) : plain;
    findings.push(
      finding(
        'name',
        document?.id,
        describeLeak(leak),
        ranges.map((range) => textPlace(document!.content, range)),
      ),
    );
  }
  return findings;
}
