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
  /** Who has a layer on the document. It is sent on the Yjs document of the rulings. */
  | { type: 'layers'; owners: Owner[] }
  /**
   * Sent after connecting and after each change, on the rulings or, without access to those, on the
   * user's own layer.
   */
  | ({ type: 'revisions' } & Revisions);
