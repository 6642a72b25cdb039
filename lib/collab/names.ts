export const SYNC_PATH = '/sync';
/** The code with which the server closes a socket that has no valid sign-in. */
export const CLOSE_SIGNED_OUT = 4401;

/** Which Yjs document is meant. */
export type SyncTarget =
  | { kind: 'layer'; documentId: string; ownerId: string }
  | { kind: 'rulings'; documentId: string }
  | { kind: 'entities'; projectId: string };

export function syncName(target: SyncTarget): string {
  switch (target.kind) {
    case 'layer':
      return `layer:${target.documentId}:${target.ownerId}`;
    case 'rulings':
      return `rulings:${target.documentId}`;
    case 'entities':
      return `entities:${target.projectId}`;
  }
}

export function parseSyncName(name: string): SyncTarget | undefined {
  const [, kind, id = '', ownerId] = /^(\w+):([\w-]+)(?::([\w-]+))?$/.exec(name) ?? [];
  if (ownerId) return kind === 'layer' ? { kind, documentId: id, ownerId } : undefined;
  if (kind === 'rulings') return { kind, documentId: id };
  return kind === 'entities' ? { kind, projectId: id } : undefined;
}
