// The database's tables as its catalogue has them, so that any version's can be copied.
import pg from 'pg';
import { connectionTo } from '../db/connection';
import type { Defer } from '../runtime/clean-up';

/** A restored installation is a new one, with a history of migrations of its own. */
const LEFT_OUT = ['_prisma_migrations', 'Installation', 'RateLimit'];

export interface DatabaseTable {
  name: string;
  columns: string[];
}

/** Connects and begins a transaction, in which `COPY` writes and reads alike on any server. */
export async function begin(url: string, mode: string, defer: Defer): Promise<pg.Client> {
  const client = new pg.Client(connectionTo(url)).on('error', () => {});
  await client.connect();
  defer(() => client.end());
  await client.query(`
    BEGIN ${mode};
    SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 3;
    SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`);
  return client;
}

export async function hasSottoTables(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ has: boolean }>(
    `SELECT to_regclass('_prisma_migrations') IS NOT NULL AS has`,
  );
  return rows[0]!.has;
}

/** Each table after those that it refers to. */
export async function tablesIn(client: pg.Client): Promise<DatabaseTable[]> {
  const { rows } = await client.query<DatabaseTable & { needs: string[] }>(
    `SELECT relname AS name,
      ARRAY(SELECT attname::text FROM pg_attribute
        WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
      ARRAY(SELECT o.relname::text FROM pg_constraint JOIN pg_class o ON o.oid = confrelid
        WHERE conrelid = t.oid) AS needs
    FROM pg_class t
    WHERE relkind = 'r' AND relnamespace = to_regnamespace(quote_ident(current_schema())) AND relname <> ALL($1)
    ORDER BY relname`,
    [LEFT_OUT],
  );
  const [seen, ordered] = [new Set<string>(), [] as DatabaseTable[]];
  function add(name: string): void {
    const table = rows.find((row) => row.name === name);
    if (!table || seen.has(name)) return;
    seen.add(name);
    table.needs.forEach(add);
    ordered.push({ name, columns: table.columns });
  }
  for (const { name } of rows) add(name);
  return ordered;
}

/** The table with its columns, as `COPY` takes it. */
export function inSql({ name, columns }: DatabaseTable): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

/** Sets the table's sequences to continue after the rows that were copied in. */
export async function resumeCounters(
  client: pg.Client,
  { name, columns }: DatabaseTable,
): Promise<void> {
  const table = pg.escapeIdentifier(name);
  const { rows } = await client.query<{ name: string; counter: string }>(
    `SELECT name, counter FROM unnest($2::text[]) name, pg_get_serial_sequence($1, name) counter
    WHERE counter IS NOT NULL`,
    [table, columns],
  );
  for (const row of rows)
    await client.query(`SELECT setval($1, max(${pg.escapeIdentifier(row.name)})) FROM ${table}`, [
      row.counter,
    ]);
}
