import type { WithAccounts } from '../accounts';
import type { Limits } from '../api/limits';
import type { Services } from '../api/services';
import type { WithProvider } from '../oidc';
import type { SyncServer } from '../sync';
import type { WithTextRunner } from '../text';
import type { WithUploads } from '../uploads';

/** All that a server starts once, and shares among its routes. */
export interface AppServices extends Services, WithAccounts, WithUploads {
  sync: SyncServer;
  /** Admits the first account from another machine. */
  setupToken: string;
}

/** The services, with those that `createApi` makes for its own routes. */
export interface ApiServices extends AppServices, WithProvider, WithTextRunner {
  limits: Limits;
}
