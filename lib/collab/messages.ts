import type { Person } from '@/lib/model/api';
import type { Basis } from '@/lib/model/finish';

export interface Owner extends Person {
  finished: boolean;
  /** How independently they had worked when they finished. */
  basis?: Basis;
}

/** Each rises when that part of a project changes. */
export interface Revisions {
  names: number;
  labels: number;
  /** The scheme, the list of names, and how names are looked for. */
  settings: number;
}

/** What the server tells a client about a Yjs document, beside the sync protocol. */
export type ServerMessage =
  /** All in `receipt` is committed to the database. */
  | { type: 'saved'; receipt: string }
  /** The database refuses a write. The server keeps trying. */
  | { type: 'not-saved' }
  /** On a document's rulings: who has a layer on it. */
  | { type: 'layers'; owners: Owner[] }
  /** On a document's rulings, or else one's own layer: after connecting, and after each change. */
  | ({ type: 'revisions' } & Revisions);
