import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { addComment, type CommentDraft, readComments } from '@/lib/collab/shapes';
import type { ReviewLink, Transaction } from '../db/database';
import { appendUpdate, registerSyncDocument } from '../yjs';

/** Stores a reviewer's comment in a document's threads. After the commit, announce the update. */
export async function storeComment(
  tx: Transaction,
  { id, name: author, projectId }: ReviewLink,
  documentId: string,
  draft: CommentDraft,
): Promise<{ id: string; name: string }> {
  const target = { kind: 'comments', documentId } as const;
  const name = syncName(target);
  const doc = new Y.Doc();
  addComment(doc, draft, { id, name: `${author} (reviewer)` });
  await registerSyncDocument(tx, target, projectId);
  await appendUpdate(tx, name, Y.encodeStateAsUpdate(doc));
  return { id: readComments(doc).records[0]!.id, name };
}
