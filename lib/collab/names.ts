export const SYNC_PATH = '/sync';
/** The code with which the server closes a socket that has no valid sign-in. */
export const CLOSE_SIGNED_OUT = 4401;

/** Which Yjs document is meant. `reading` is the stored name of a person's read progress. */
export type SyncTarget =
  | { kind: 'layer' | 'reading'; documentId: string; ownerId: string }
  | { kind: 'rulings' | 'comments'; documentId: string }
  | { kind: 'entities'; projectId: string };

export function syncName(target: SyncTarget): string {
  if (target.kind === 'entities') return `entities:${target.projectId}`;
  const name = `${target.kind}:${target.documentId}`;
  return 'ownerId' in target ? `${name}:${target.ownerId}` : name;
}

export function parseSyncName(name: string): SyncTarget | undefined {
  const [, kind, id = '', ownerId] = /^(\w+):([\w-]+)(?::([\w-]+))?$/.exec(name) ?? [];
  if (ownerId)
    return kind === 'layer' || kind === 'reading' ? { kind, documentId: id, ownerId } : undefined;
  if (kind === 'rulings' || kind === 'comments') return { kind, documentId: id };
  return kind === 'entities' ? { kind, projectId: id } : undefined;
}
