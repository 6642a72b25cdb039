import type { Database } from '../db/database';
import type { Storage } from './storage';

/** All that a job needs. */
export interface Stores {
  db: Database;
  storage: Storage;
}
