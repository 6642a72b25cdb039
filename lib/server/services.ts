import type { Accounts } from './accounts';
import type { Background } from './background';
import type { Database } from './db';
import type { Settings } from './settings';
import type { Storage } from './storage';
import type { SyncServer } from './sync';
import type { Uploads } from './uploads';

/** All that a job needs. */
export interface Stores {
  db: Database;
  storage: Storage;
}

/** All that a route needs. */
export interface Services extends Stores {
  settings: Settings;
  accounts: Accounts;
  background: Background;
  sync: SyncServer;
  uploads: Uploads;
  /** Admits the first account from another machine. */
  setupToken: string;
}
