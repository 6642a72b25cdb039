import type { DocumentView } from '@/lib/model/api';
import { oldestFirst, pageOf, type Paging } from '../api/paging';
import { removedTrackViews, WITH_TRACKS } from '../content';
import type { Database } from '../db/database';
import { visibilityOf } from '../permissions';
import { firstCopiesOf, trackViews } from '../recordings';
import type { Stores } from '../storage/stores';

export interface Viewer {
  projectId: string;
  userId: string;
  /** The documents that the viewer has yet to finish independently. */
  blindIds: string[];
}

/** All of the project's documents, or the one with this id. */
export async function documentViews(
  db: Database,
  { projectId, userId, blindIds }: Viewer,
  id?: string,
): Promise<DocumentView[]> {
  const documents = await db.document.findMany({
    where: { projectId, id },
    orderBy: { createdAt: 'asc' },
    include: { ...WITH_TRACKS, finishes: { where: { userId } } },
  });
  const firstCopies = await firstCopiesOf(
    db,
    projectId,
    documents.flatMap(({ tracks }) => tracks),
  );
  return documents.map(({ encoding, releaseStage, createdAt, finishes, ...document }) => ({
    ...document,
    createdAt: createdAt.toISOString(),
    tracks: trackViews(document.tracks, firstCopies),
    removedTracks: removedTrackViews(document),
    finished: finishes.length > 0,
    sees: visibilityOf(blindIds, document.id),
  }));
}

export async function documentListJson(
  { db }: Stores,
  { paging, ...viewer }: Viewer & { paging: Paging },
): Promise<Uint8Array> {
  return Buffer.from(JSON.stringify(pageOf(paging, await documentViews(db, viewer), oldestFirst)));
}
