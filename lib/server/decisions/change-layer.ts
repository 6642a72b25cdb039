// Changes to a layer that come through the API, and not over the socket.
import type * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { SHAPE_VERSION } from '@/lib/collab/shapes';
import type { Services } from '../api/services';
import { HttpError } from '../http/errors';
import { appendUpdate, loadStored, registerSyncDocument } from '../yjs';

/** Runs `change` on the stored layer. What it did is committed, and then shown to open pages. */
export async function changeLayer<T>(
  { db, sync }: Pick<Services, 'db' | 'sync'>,
  { projectId, ...ids }: { projectId: string; documentId: string; ownerId: string },
  change: (layer: Y.Doc) => T | Promise<T>,
): Promise<T> {
  const target = { kind: 'layer', ...ids } as const;
  const name = syncName(target);
  const layer = await loadStored(db, name);
  if ((layer.getMap('meta').get('version') ?? SHAPE_VERSION) !== SHAPE_VERSION)
    throw new HttpError(409, 'newer', 'Your layer was written by a newer Sotto.');
  const updates: Uint8Array[] = [];
  layer.on('update', (update) => updates.push(update));
  const result = await change(layer);
  const isNew = await db.$transaction(async (tx) => {
    const registered = await registerSyncDocument(tx, target, projectId);
    for (const update of updates) await appendUpdate(tx, name, update);
    return registered;
  });
  if (isNew) await sync.announceLayers(ids.documentId);
  if (updates.length > 0) await sync.announceUpdate(name);
  return result;
}
