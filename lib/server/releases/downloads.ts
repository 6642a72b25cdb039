// The zips of a release, streamed from its files.
import { createReadStream } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { releaseOptionsSchema } from '@/lib/model/release';
import { bagEntries } from '@/lib/release/bag';
import { checkSummary } from '@/lib/release/metadata';
import { zipStream } from '@/lib/release/zip-stream';
import type { Services } from '../api/services';
import type { Release } from '../db/database';
import { downloadResponse, madeInWorkFolder } from '../http/made-download';
import type { Stores } from '../storage/stores';
import { ReleaseFolder } from './folder';
import { restrictedEntries } from './restricted-archive';

const WATCH_MS = 1000;
const ZIP = 'application/zip';
const DRAFT_NOTE = 'This is a candidate. It has not been approved or published.\n';

/** Breaks a download off as soon as `isAllowed` says no. */
function watch(stream: Readable, isAllowed: () => Promise<boolean>): void {
  const check = async (): Promise<unknown> =>
    (await isAllowed().catch(() => false)) || stream.destroy();
  const timer = setInterval(() => void check(), WATCH_MS).unref();
  stream.on('close', () => clearInterval(timer));
}

/**
 * The package, as a BagIt bag in a zip. It is named by its hash, since the project's name may be a
 * person's or a place's.
 */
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
  const name = `${published ? 'release' : 'NOT-APPROVED-candidate'}-${release.hash!.slice(0, 12)}`;
  const zip = await zipStream(name, entries, date, (file) => storage.files.open(file));
  if (isAllowed) watch(zip.stream, isAllowed);
  return downloadResponse(zip, ZIP, `${name}.zip`);
}

export async function restrictedArchiveOf(
  { storage, background }: Services,
  { id: releaseId, number, createdAt }: Release,
): Promise<Response> {
  const name = `RESTRICTED-do-not-publish-${number}`;
  const open = async (file: string): Promise<Readable> =>
    storage.holds(file) ? storage.files.open(file) : createReadStream(file);
  const zip = await madeInWorkFolder(storage, async (workFolder) => {
    const entries = await background.run(restrictedEntries, { releaseId, workFolder });
    return zipStream(name, entries, createdAt, open);
  });
  return downloadResponse(zip, ZIP, `${name}.zip`);
}
