// The zips of a release, streamed from its files.
import path from 'node:path';
import { writeJsonLines } from '@/lib/formats/outputs/decisions';
import { csvFile, xlsxFile } from '@/lib/formats/tables/write';
import { FINDING_KINDS, releaseOptionsSchema } from '@/lib/model/release';
import { splitExtension, uniqueNames } from '@/lib/pseudonyms/file-names';
import { keyfileRows } from '@/lib/pseudonyms/keyfile';
import { bagEntries } from '@/lib/release/bag';
import { allTracksOf, keyed } from '@/lib/release/document';
import { checkSummary } from '@/lib/release/metadata';
import { textFile } from '@/lib/release/text-files';
import { type Entry, zipStream } from '@/lib/release/zip-stream';
import type { Release } from '../db';
import { decisionRecordOf } from '../decision-record';
import { webStreamOf } from '../http/download';
import { attachment } from '../http/files';
import type { Services, Stores } from '../services';
import type { Storage } from '../storage';
import { ReleaseFolder } from './folder';
import { detailOf } from './standing';

const WATCH_MS = 1000;
const RESTRICTED_NOTE = `RESTRICTED. DO NOT PUBLISH.

This archive names real people. It holds the originals of a release, and the key that undoes its
pseudonyms. Keep it encrypted, and apart from the release.

originals/      The files as they were uploaded.
keyfile.*       Each change, with what it replaced.
decisions/      What each person decided, when the candidate was made.
error-log.csv   What the leak check found, and what the writers reported.
`;
const DRAFT_NOTE = 'This is a candidate. It has not been approved or published.\n';

/** The download breaks off as soon as `isAllowed` says no. */
async function zipResponse(
  { files }: Storage,
  name: string,
  entries: readonly Entry[],
  mtime: Date,
  isAllowed?: () => Promise<boolean>,
): Promise<Response> {
  const { stream, size } = await zipStream(name, entries, mtime, (file) => files.open(file));
  if (isAllowed) {
    const check = async (): Promise<unknown> =>
      (await isAllowed().catch(() => false)) || stream.destroy();
    const timer = setInterval(() => void check(), WATCH_MS).unref();
    stream.on('close', () => clearInterval(timer));
  }
  const response = attachment(webStreamOf(stream), 'application/zip', `${name}.zip`);
  response.headers.set('Content-Length', String(size));
  return response;
}

/** The bag. It is named by its hash, since the project's name may be a person's or a place's. */
export async function packageOf(
  { storage }: Stores,
  release: Release,
  isAllowed?: () => Promise<boolean>,
): Promise<Response> {
  const folder = new ReleaseFolder(storage, release.id);
  const { payload, checked } = await folder.need('package.json');
  const published = release.publishedAt && (await folder.need('published.json'));
  const { publisher, title, doi } = releaseOptionsSchema.parse(release.options);
  const date = release.publishedAt ?? release.createdAt;
  const entries = bagEntries(
    payload.map((each) => ({ ...each, file: path.join(folder.files, each.stored) })),
    {
      'Source-Organization': publisher,
      'External-Description': title,
      ...(doi && { 'External-Identifier': doi }),
      'Bagging-Date': date.toISOString().slice(0, 10),
    },
    published
      ? {
          'leak-check.txt': checkSummary(
            release.hash!,
            published.waived,
            published.approvals,
            checked,
          ),
        }
      : { 'NOT-APPROVED.txt': DRAFT_NOTE },
  );
  return zipResponse(
    storage,
    `${published ? 'release' : 'NOT-APPROVED-candidate'}-${release.hash!.slice(0, 12)}`,
    entries,
    date,
    isAllowed,
  );
}

export async function restrictedEntries(stores: Stores, releaseId: string): Promise<Entry[]> {
  const { db, storage } = stores;
  const detail = await detailOf(stores, releaseId);
  const { documents } = await new ReleaseFolder(storage, detail.id).readFrozen();
  const rows = keyfileRows(documents.map((each) => keyed(each)));
  const log = [
    ...detail.findings.map(({ kind, message, waiver }) => [
      FINDING_KINDS[kind].title,
      message,
      waiver?.by ?? '',
      waiver?.reason ?? '',
    ]),
    ...detail.notices.map((notice) => ['Notice', notice, '', '']),
  ];
  const entries: Entry[] = [
    textFile('RESTRICTED-README.txt', RESTRICTED_NOTE),
    textFile('keyfile.csv', csvFile(rows)),
    textFile('keyfile.xlsx', xlsxFile(rows)),
    textFile('error-log.csv', csvFile([['kind', 'message', 'waived by', 'reason'], ...log])),
  ];
  const safe = (name: string): string => name.replace(/[\\/:]|^\.+$/g, '_');
  const uniqueFolder = uniqueNames();
  for (const document of documents) {
    const { fileName, source } = document;
    const removed = await db.removedTrack.findMany({ where: { documentId: document.id } });
    const tracks = allTracksOf(document)
      .filter((track) => !removed.some(({ id }) => id === track.id))
      .map((track) => ({
        ...track,
        path: storage.trackFile({ id: track.id, documentId: document.id }, 'original'),
      }));
    const [stem, unique] = [uniqueFolder(safe(splitExtension(fileName).stem)), uniqueNames()];
    entries.push(
      textFile(
        `decisions/${stem}.jsonl`,
        writeJsonLines(await decisionRecordOf(db, document, document)),
      ),
    );
    for (const each of [...(source ? [{ ...source, fileName }] : []), ...tracks]) {
      entries.push({
        name: `originals/${stem}/${unique(safe(each.fileName))}`,
        file: each.path,
        size: (await storage.files.sizeOf(each.path)) ?? 0,
      });
    }
  }
  return entries;
}

export async function restrictedArchiveOf(
  { storage, background }: Services,
  { id, number, createdAt }: Release,
): Promise<Response> {
  const entries = await background.run('restrictedEntries', id);
  return zipResponse(storage, `RESTRICTED-do-not-publish-${number}`, entries, createdAt);
}
