import type { Database } from '../db/database';
import type { Storage } from './storage';

/** The database and the stored files: all that a job or a task needs. */
export interface Stores {
  db: Database;
  storage: Storage;
}
