// Renders a candidate's snapshot into its folder, checks the files, and makes the reviewers' copy.
import fs from 'node:fs/promises';
import path from 'node:path';
import { aboutFile } from '@/lib/model/errors';
import type { Finding } from '@/lib/model/release';
import { measured } from '@/lib/release/bag';
import {
  documentFindings,
  remainingNames,
  sharedFileFindings,
  type StoredFile,
  withoutExcused,
} from '@/lib/release/check/files';
import type { NameSearch } from '@/lib/release/check/name-search';
import { trackFindings } from '@/lib/release/check/tracks';
import type { NamedDocument } from '@/lib/release/document';
import { describingFiles, type Description, type Listing, listingOf } from '@/lib/release/metadata';
import { type Control, partOf, sharesOf } from '@/lib/release/progress';
import { readBack } from '@/lib/release/read-back';
import { Reports } from '@/lib/release/reports';
import { changedTimes, passagesOf, withChanges } from '@/lib/release/review-copy';
import { SentenceList } from '@/lib/release/sentences';
import { documentFiles, type TextFile, textFile } from '@/lib/release/text-files';
import {
  planOf,
  type RenderControl,
  renderTracks,
  type TrackFile,
} from '@/lib/release/track-files';
import { writeWhole } from '@/lib/system/draft';
import { DOCUMENTS_FOLDER, type Payload, type ReleaseFolder } from './folder';

/** Of the work on a document's recordings, the part that is rendering. The rest is checking. */
const RENDER_SHARE = 0.75;

/** `earlier` is the folder of the candidate in which reviewers last had this document. */
async function writeReviewCopy(
  folder: ReleaseFolder,
  document: NamedDocument,
  transcript: Uint8Array | undefined,
  tracks: readonly TrackFile[],
  earlier?: ReleaseFolder,
): Promise<void> {
  const { id, name, language } = document;
  const { passages, origins } = passagesOf(
    document,
    transcript ? await readBack(document, transcript) : [],
  );
  const before = await earlier?.read(`review/${id}.json`);
  const plansBefore = (await earlier?.read(`restricted/origins/${id}.json`))?.tracks;
  const plans = Object.fromEntries(
    document.tracks.map((track) => [track.id, planOf(document, track)]),
  );
  await folder.write(`restricted/origins/${id}.json`, { origins, tracks: plans });
  await folder.write(`review/${id}.json`, {
    ...{ name, language },
    passages: before ? withChanges(passages, before.passages) : passages,
    tracks: tracks.map(({ track: { id: trackId, hasPicture, offset, duration }, name: inZip }) => {
      const planBefore = plansBefore?.[trackId];
      const changed = planBefore
        ? changedTimes(plans[trackId]!, planBefore)
        : plansBefore
          ? [{ start: 0, end: duration }]
          : [];
      return { id: trackId, name: path.posix.basename(inZip), hasPicture, offset, changed };
    }),
  });
}

async function recordingFindings(
  tracks: readonly TrackFile[],
  control: Control,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const shares = sharesOf(tracks.map(({ track }) => track));
  for (const [at, each] of tracks.entries()) {
    const { signal, onProgress } = partOf(control, shares[at]!, shares[at + 1]!);
    const { fileName } = each.track;
    const options = {
      signal,
      onProgress: (done: number) => onProgress(done, `Checking ${fileName}`),
    };
    findings.push(...(await aboutFile(fileName, () => trackFindings(each, options))));
  }
  return findings;
}

/** Takes the documents one at a time, and keeps of each only what the shared files need. */
export class CandidateRenderer {
  readonly findings: Finding[] = [];
  readonly notices: string[] = [];
  private readonly texts: Payload = [];
  private readonly recordings: Payload = [];
  private readonly reports = new Reports();
  private readonly sentences = new SentenceList();
  private readonly listings: Listing[] = [];
  /**
   * For a document whose own name holds a name that was kept: what it would be called without that.
   */
  private readonly blankedNames = new Map<string, string>();

  private constructor(
    private readonly folder: ReleaseFolder,
    private readonly description: Description,
    private readonly search: NameSearch,
  ) {}

  /** Removes the drafts of a run that was cut off. */
  static async begin(
    folder: ReleaseFolder,
    description: Description,
    search: NameSearch,
  ): Promise<CandidateRenderer> {
    await fs.mkdir(folder.files, { recursive: true });
    for (const name of await fs.readdir(folder.files))
      if (name.startsWith('.')) await fs.rm(path.join(folder.files, name), { recursive: true });
    return new CandidateRenderer(folder, description, search);
  }

  async add(
    document: NamedDocument,
    earlier: ReleaseFolder | undefined,
    control: RenderControl,
  ): Promise<void> {
    const { folder, description, search } = this;
    const texts = await documentFiles(document, description);
    const files: StoredFile[] = [];
    for (const { name, bytes, notices = [] } of texts) {
      files.push(await this.store({ name: DOCUMENTS_FOLDER + name, bytes }));
      this.notices.push(...notices.map((notice) => `${document.fileName}: ${notice}`));
    }
    const tracks = await renderTracks(document, folder.files, partOf(control, 0, RENDER_SHARE));
    for (const { name, file, track, notices } of tracks) {
      const listed = { name: DOCUMENTS_FOLDER + name, trackId: track.id };
      const stored = path.basename(file);
      this.recordings.push({ ...listed, stored, ...(await measured(file, control.signal)) });
      files.push({ ...listed, file });
      this.notices.push(...notices);
    }
    this.findings.push(
      ...(await documentFindings(document, files, search, description)),
      ...(await recordingFindings(tracks, partOf(control, RENDER_SHARE, 1))),
    );
    await writeReviewCopy(folder, document, texts[0]?.bytes, tracks, earlier);

    this.reports.add(document);
    this.listings.push(listingOf(document));
    if (description.withSentences) this.sentences.add(document);
    if ((await search(document.name)).length > 0) {
      const blanked = withoutExcused(document, await remainingNames(document, search));
      if (blanked) this.blankedNames.set(document.name, blanked.name);
    }
  }

  /** Writes and checks the files that all documents share. Gives all files of the package. */
  async finish(): Promise<Payload> {
    const { blankedNames } = this;
    let blanked: TextFile[] | undefined;
    for (const [at, text] of this.sharedFiles((name) => name).entries()) {
      const trials = async (): Promise<TextFile[]> => {
        if (blankedNames.size === 0) return [];
        blanked ??= this.sharedFiles((name) => blankedNames.get(name) ?? name);
        return [text, blanked[at]!];
      };
      this.findings.push(
        ...(await sharedFileFindings(await this.store(text), this.search, trials)),
      );
    }
    return [...this.texts, ...this.recordings];
  }

  private sharedFiles(rename: (name: string) => string): TextFile[] {
    const { description } = this;
    const listings = this.listings.map((each) => ({ ...each, name: rename(each.name) }));
    return [
      ...this.reports.files(rename),
      ...(description.withSentences ? [textFile('sentences.csv', this.sentences.toCsv())] : []),
      ...describingFiles(description, listings),
    ];
  }

  private async store({ name, bytes }: TextFile): Promise<StoredFile> {
    const stored = `text-${this.texts.length}`;
    const file = path.join(this.folder.files, stored);
    await writeWhole(file, bytes);
    this.texts.push({ name, stored, ...(await measured(file)) });
    return { name, file };
  }
}
