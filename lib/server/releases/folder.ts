// A candidate's files. All that quotes an original is in `restricted/`, which is deleted with the
// originals.
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import type { TextRange } from '@/lib/model/mention';
import type { Finding, FindingKind, WaivedFinding } from '@/lib/model/release';
import type { ReviewDocument } from '@/lib/model/review';
import type { PayloadFile } from '@/lib/release/bag';
import type { NamedDocument } from '@/lib/release/document';
import { PackedList } from '@/lib/system/packed-list';
import type { TrackPlan } from '@/lib/video/io/render';
import type { ProjectSnapshot } from '../resolver';
import type { Storage } from '../storage/storage';

const VERSION = 1;
/** Each document has a folder in this one of the package. */
export const DOCUMENTS_FOLDER = 'documents/';

/** `stored` is the file's name in `files/`. */
export type Payload = (PayloadFile & { stored: string; trackId?: string })[];

/**
 * Replaces these parts of a document's snapshot, if that was taken before its recordings were
 * ready.
 */
export type LateTiming = Required<Pick<NamedDocument, 'plan' | 'recordings'>>;

/** `expected` are the people to whom it is assigned. */
export type SnapshotDocument = NamedDocument & { expected: string[] };

/** The state of the project at the last check for later findings, and what that check found. */
export interface LastCheck {
  /** The revision of the index of hidden names. */
  revision: number;
  /** A stamp of each of the candidate's documents, by its id. */
  stamps: Record<string, string>;
  findings: Finding[];
}

interface Contents {
  'package.json': {
    payload: Payload;
    documents: { id: string; name: string }[];
    checked?: FindingKind[];
  };
  'published.json': { waived: WaivedFinding[]; approvals: number };
  [review: `review/${string}.json`]: ReviewDocument;
  'restricted/check.json': { findings: Finding[]; notices: string[] };
  'restricted/later.json': { stamp: string; findings: Finding[] };
  'restricted/last-look.json': LastCheck;
  /** By document, a filter of the words in its files, in Base64. */
  'restricted/words.json': Record<string, string>;
  'restricted/names.json': ProjectSnapshot['names'];
  'restricted/frozen.json': Omit<ProjectSnapshot, 'documents' | 'edits' | 'names' | 'team'> & {
    /** The team's hidden names are in `names.json`. Earlier versions stored them here too. */
    team: Pick<ProjectSnapshot['team'], 'kept'> & Partial<ProjectSnapshot['team']>;
    edits: Record<string, [string, string][]>;
    documentIds: string[];
  };
  [document: `restricted/documents/${string}.json`]: SnapshotDocument;
  [timing: `restricted/timings/${string}.json`]: LateTiming;
  [origins: `restricted/origins/${string}.json`]: {
    origins: (TextRange | null)[];
    tracks: Record<string, TrackPlan>;
  };
}

export class ReleaseFolder {
  readonly root: string;
  readonly files: string;

  constructor(
    private readonly storage: Storage,
    releaseId: string,
  ) {
    this.root = storage.releaseFolder(releaseId);
    this.files = path.join(this.root, 'files');
  }

  write<Name extends keyof Contents>(name: Name, content: Contents[Name]): Promise<void> {
    return this.storage.files.write(
      path.join(this.root, name),
      JSON.stringify({ version: VERSION, content }),
    );
  }

  /** Undefined for a file that is not there. */
  async read<Name extends keyof Contents>(name: Name): Promise<Contents[Name] | undefined> {
    const text = (await this.storage.files.read(path.join(this.root, name)))?.toString();
    if (!text) return undefined;
    const { version, content } = JSON.parse(text) as { version: number; content: Contents[Name] };
    if (version !== VERSION)
      throw new InputError('This release was stored by a newer Sotto. Upgrade Sotto to open it.');
    return content;
  }

  async has(name: keyof Contents): Promise<boolean> {
    return (await this.storage.files.sizeOf(path.join(this.root, name))) !== undefined;
  }

  async need<Name extends keyof Contents>(name: Name): Promise<Contents[Name]> {
    const content = await this.read(name);
    if (!content)
      throw new InputError('This part of the release is gone. It is deleted with the originals.');
    return content;
  }

  /** `frozen.json` is written last, so its presence shows that the snapshot is complete. */
  async writeSnapshot(
    { documents, edits, names, team, ...rest }: ProjectSnapshot,
    expected: (documentId: string) => string[],
  ): Promise<void> {
    const documentIds: string[] = [];
    for (const document of documents) {
      documentIds.push(document.id);
      await this.write(`restricted/documents/${document.id}.json`, {
        ...document,
        // The data folder may move, so the paths are made again on reading.
        source: document.source && { ...document.source, path: '' },
        tracks: document.tracks.map((track) => ({ ...track, path: '' })),
        expected: expected(document.id),
      });
    }
    await this.write(
      'restricted/names.json',
      names.map(({ name, category }) => ({ name, category })),
    );
    await this.write('restricted/frozen.json', {
      ...rest,
      team: { kept: team.kept },
      edits: Object.fromEntries(
        Object.entries(edits).map(([field, values]) => [field, [...values]]),
      ),
      documentIds,
    });
  }

  /** A document's snapshot, with any word times and offsets that were stored after it was taken. */
  async readDocument(documentId: string): Promise<SnapshotDocument> {
    const { source, tracks, ...document } = await this.need(
      `restricted/documents/${documentId}.json`,
    );
    const timing = document.recordings?.length
      ? await this.read(`restricted/timings/${documentId}.json`)
      : undefined;
    const timed = <Track extends { id: string; offset: number }>(track: Track): Track => ({
      ...track,
      offset: timing?.recordings.find(({ id }) => id === track.id)?.offset ?? track.offset,
    });
    return {
      ...document,
      ...timing,
      source: source && { ...source, path: this.storage.sourceFile(documentId) },
      allTracks: document.allTracks?.map(timed),
      tracks: tracks.map((track) => ({
        ...timed(track),
        path: this.storage.trackFile({ id: track.id, documentId }, 'original'),
      })),
    };
  }

  async readSnapshot(): Promise<ProjectSnapshot<SnapshotDocument>> {
    const { documentIds, edits, team, ...rest } = await this.need('restricted/frozen.json');
    const names = await this.need('restricted/names.json');
    const documents = new PackedList<SnapshotDocument>();
    for (const id of documentIds) documents.push(await this.readDocument(id));
    const untimedIds = [];
    for (const id of rest.untimedIds ?? [])
      if (!(await this.has(`restricted/timings/${id}.json`))) untimedIds.push(id);
    return {
      ...{ ...rest, documents, untimedIds },
      names,
      team: { hidden: names, ...team },
      edits: Object.fromEntries(
        Object.entries(edits).map(([field, values]) => [field, new Map(values)]),
      ),
    };
  }

  /** Stores the files that were rendered into `files/`. */
  async keep(payload: Payload): Promise<void> {
    for (const { stored } of payload) await this.storage.files.keep(path.join(this.files, stored));
  }
}
