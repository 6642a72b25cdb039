import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { cannotOpen, connectionTo } from './connection';
import { Prisma, PrismaClient } from './generated/client';
import { migrate } from './migrate';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;
export type {
  Document,
  Export,
  Project,
  Release,
  RemovedTrack,
  ReviewLink,
  Track,
  TrackAlignment,
} from './generated/client';

/** A part of a raw query. */
export const { sql } = Prisma;
export type Sql = Prisma.Sql;

const POOL_SIZE = 12;
/** A render keeps a connection for the lock on its track, and one for that on its batch. */
const CONNECTIONS_PER_JOB = 2;

/**
 * Prisma's default of five seconds is too short while the background process resolves a large
 * project.
 */
const TRANSACTION_LIMITS_MS = { maxWait: 30_000, timeout: 120_000 };

/** Connects and migrates. The caller ends the pool. */
export async function openDatabase(
  url: string,
  jobs = 0,
): Promise<{ db: Database; pool: pg.Pool }> {
  const pool = new pg.Pool({ ...connectionTo(url), max: POOL_SIZE + CONNECTIONS_PER_JOB * jobs });
  // Without listeners, a lost connection would end the process. A running query reports it itself.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  try {
    await migrate(pool);
  } catch (error) {
    await pool.end();
    throw cannotOpen(error);
  }
  return {
    db: new PrismaClient({
      adapter: new PrismaPg(pool),
      transactionOptions: TRANSACTION_LIMITS_MS,
    }),
    pool,
  };
}

/** Makes other transactions that change this project's members, tracks or labels wait. */
export async function lockProject(tx: Transaction, projectId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Project" WHERE id = ${projectId} FOR NO KEY UPDATE`;
}
