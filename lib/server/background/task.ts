import type { Stores } from '../storage/stores';

/**
 * Work that a route waits for, and that is too heavy for the server's own thread. Arguments and
 * results are copied between the processes, as by `structuredClone`. A large result is best returned
 * as bytes, which the server only passes on. Tasks and jobs share one thread, so each has to await
 * something every few milliseconds.
 */
export type BackgroundTask<Args, Result> = (stores: Stores, args: Args) => Promise<Result>;

/** All tasks, under the names by which the server asks its background process for them. */
export type TaskTable = Record<string, BackgroundTask<never, unknown>>;
