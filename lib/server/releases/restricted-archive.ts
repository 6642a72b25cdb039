// The originals of a release, with its keyfile and decisions.
import fs from 'node:fs/promises';
import path from 'node:path';
import { writeJsonLines } from '@/lib/formats/outputs/decisions';
import { csvFile } from '@/lib/formats/tables/write';
import { FINDING_KINDS } from '@/lib/model/release';
import { splitExtension, uniqueNames } from '@/lib/pseudonyms/file-names';
import { allTracksOf, keyfileOf } from '@/lib/release/document';
import type { FileToZip } from '@/lib/release/zip-stream';
import { writeTable } from '@/lib/system/table-file';
import { decisionRecordOf } from '../decisions';
import type { Stores } from '../storage/stores';
import { inspectRelease } from './detail';
import { ReleaseFolder } from './folder';

const NOTE = `RESTRICTED. DO NOT PUBLISH.

This archive names real people. It holds the originals of a release, and the key that undoes its
pseudonyms. Keep it encrypted, and apart from the release.

originals/      The files as they were uploaded.
keyfile.*       Each change, with what it replaced.
decisions/      What each person decided, when the candidate was made.
error-log.csv   What the leak check found, and what the writers reported.
`;

function safe(name: string): string {
  return name.replace(/[\\/:]|^\.+$/g, '_');
}

/** Lists the archive's files. Those that are not stored are written into `workFolder`. */
export async function restrictedEntries(
  stores: Stores,
  { releaseId, workFolder }: { releaseId: string; workFolder: string },
): Promise<FileToZip[]> {
  const { db, storage } = stores;
  const { findings, notices } = (await inspectRelease(stores, releaseId)).detail;
  const { documents } = await new ReleaseFolder(storage, releaseId).readSnapshot();
  const entries: FileToZip[] = [];
  async function add(name: string, write: (file: string) => Promise<void>): Promise<void> {
    const file = path.join(workFolder, String(entries.length));
    await write(file);
    entries.push({ name, file, size: (await fs.stat(file)).size });
  }

  await add('RESTRICTED-README.txt', (file) => fs.writeFile(file, NOTE));
  for (const format of ['csv', 'xlsx'] as const)
    await add(`keyfile.${format}`, (file) => writeTable(file, format, keyfileOf(documents)));
  const log = [
    ['kind', 'message', 'waived by', 'reason'],
    ...findings.map(({ kind, message, waiver }) => [
      FINDING_KINDS[kind].title,
      message,
      waiver?.by ?? '',
      waiver?.reason ?? '',
    ]),
    ...notices.map((notice) => ['Notice', notice, '', '']),
  ];
  await add('error-log.csv', (file) => fs.writeFile(file, csvFile(log)));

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
    const decisions = writeJsonLines(await decisionRecordOf(db, document, document));
    await add(`decisions/${stem}.jsonl`, (file) => fs.writeFile(file, decisions));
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
