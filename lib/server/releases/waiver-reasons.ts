import { currentIndex } from '../names';
import { nameSearchesOf } from '../resolver';
import type { Stores } from '../storage/stores';
import { ReleaseFolder } from './folder';

/** A waiver's reason is published, so it is searched for the candidate's names and for later ones. */
export async function hiddenNameIn(
  stores: Stores,
  { releaseId, reason }: { releaseId: string; reason: string },
): Promise<string | undefined> {
  const { db, storage } = stores;
  const { id, language } = await db.release
    .findUniqueOrThrow({ where: { id: releaseId } })
    .project();
  const names = [
    ...(await new ReleaseFolder(storage, releaseId).need('restricted/names.json')),
    ...(await currentIndex(stores, id)).flatMap(({ hidden }) => hidden),
  ];
  const searches = await nameSearchesOf(stores, id, language);
  const [leak] = await searches.searchFor(await searches.formsOf(names))(reason);
  return leak?.name;
}
