import type { Accounts } from '../accounts/accounts';
import type { Background } from '../background/background';
import type { Database } from '../db/database';
import type { Settings } from '../runtime/settings';
import type { Storage } from '../storage/storage';
import type { SyncServer } from '../sync/server';
import type { Uploads } from '../uploads/uploads';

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
