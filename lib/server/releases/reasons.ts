import { createNameSearch } from '@/lib/release/check/name-search';
import { loadAssetFromDisk } from '@/lib/system/assets';
import type { Stores } from '../services';
import { ReleaseFolder } from './folder';

/** A waiver's reason is published, so it is searched like the files. */
export async function hiddenNameIn(
  { db, storage }: Stores,
  { releaseId, reason }: { releaseId: string; reason: string },
): Promise<string | undefined> {
  const { language } = await db.release.findUniqueOrThrow({ where: { id: releaseId } }).project();
  const names = await new ReleaseFolder(storage, releaseId).need('restricted/names.json');
  const [leak] = await (await createNameSearch(names, language, loadAssetFromDisk))(reason);
  return leak?.name;
}
