import type {
  Database,
  Document,
  RemovedTrack,
  Track,
  TrackAlignment,
  Transaction,
} from '../db/database';
import { invalid } from '../http/errors';

export type TrackWithAlignment = Track & { alignment: TrackAlignment | null };
export type DocumentWithTracks = Document & {
  tracks: TrackWithAlignment[];
  removedTracks: RemovedTrack[];
};
export const WITH_TRACKS = {
  tracks: { orderBy: { position: 'asc' }, include: { alignment: true } },
  removedTracks: { orderBy: { position: 'asc' } },
} as const;

export function documentById(db: Database, id: string): Promise<DocumentWithTracks> {
  return db.document.findUniqueOrThrow({ where: { id }, include: WITH_TRACKS });
}

/**
 * The ids that were asked for, or else all of the project's. Throws if one is not in the project.
 */
export async function documentsAmong(
  db: Transaction,
  projectId: string,
  asked?: readonly string[],
): Promise<string[]> {
  const documents = await db.document.findMany({
    where: { projectId, id: asked && { in: [...asked] } },
    orderBy: { createdAt: 'asc' },
    select: { id: true },
  });
  if (documents.length === 0 || documents.length < new Set(asked).size)
    throw invalid('Choose one or more of this project’s documents.');
  return documents.map(({ id }) => id);
}
