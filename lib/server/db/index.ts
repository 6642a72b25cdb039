import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { InputError, messageOf } from '@/lib/model/errors';
import { logError } from '../log';
import { type Prisma, PrismaClient } from './generated/client';
import { migrate } from './migrate';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;
export type { Document, Export, Project, Release, ReviewLink, Track } from './generated/client';

const POOL_SIZE = 16;
const CONNECT_TIMEOUT_MS = 10_000;

/** Connects and migrates. The caller ends the pool. */
export async function openDatabase(url: string): Promise<{ db: Database; pool: pg.Pool }> {
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // Without listeners, a lost connection would end the process. A running query reports it itself.
  pool.on('error', (error) => logError('The database closed a connection', error));
  pool.on('connect', (client) => client.on('error', () => {}));
  try {
    await migrate(pool);
  } catch (error) {
    await pool.end();
    if (error instanceof InputError) throw error;
    throw new InputError(`The database cannot be opened: ${messageOf(error)}`, { cause: error });
  }
  return { db: new PrismaClient({ adapter: new PrismaPg(pool) }), pool };
}

/** Makes other transactions that change this project's members, tracks or labels wait. */
export async function lockProject(tx: Transaction, projectId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Project" WHERE id = ${projectId} FOR NO KEY UPDATE`;
}
