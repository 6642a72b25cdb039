// A backup is a folder: `backup.json`, a file a table in `tables/`, and the stored files in `files/`.
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { InputError } from '@/lib/model/errors';
import { knownMigrations } from '../db/migrate';

export const MANIFEST = 'backup.json';
export const VERSION = 1;

/** A path within the backup. No part may start with a dot, so it cannot lead out of the folder. */
const nameSchema = z
  .string()
  .regex(/^[^./\\][^/\\]*(\/[^./\\][^/\\]*)*$/)
  .refine((name) => !name.includes('\0'));
const entrySchema = z.object({ name: nameSchema, size: z.int(), sha256: z.string() });
const manifestSchema = z.object({
  version: z.literal(VERSION),
  createdAt: z.string(),
  /** The last migration that had been applied to the database. */
  migration: z.string(),
  /** In PostgreSQL's text format for `COPY`. Each table comes after those that it refers to. */
  tables: z.array(entrySchema.extend({ columns: z.array(z.string()) })),
  files: z.array(entrySchema),
});

export type BackupEntry = z.infer<typeof entrySchema>;
export type Manifest = z.infer<typeof manifestSchema>;

export async function readManifest(folder: string): Promise<Manifest> {
  const file = path.join(folder, MANIFEST);
  const text = await fs.readFile(file, 'utf8').catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`${folder} is not a backup: ${MANIFEST} cannot be read in it (${code}).`);
  });
  let stored: Partial<Manifest> | null = null;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, '')) as Partial<Manifest> | null;
  } catch {
    // It is reported as damaged below.
  }
  const manifest = manifestSchema.safeParse(stored).data;
  if (manifest && (await knownMigrations()).includes(manifest.migration)) return manifest;
  throw new InputError(
    manifest || Number(stored?.version) > VERSION
      ? `${folder} was made by a newer Sotto. Upgrade Sotto to restore it.`
      : `${file} is damaged.`,
  );
}

/** Copies a stream, and measures what went through. */
export async function copyMeasured(
  from: Readable,
  to: Writable,
  signal?: AbortSignal,
): Promise<Omit<BackupEntry, 'name'>> {
  const hash = createHash('sha256');
  let size = 0;
  async function* measure(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  await pipeline(from, measure, to, { signal });
  return { size, sha256: hash.digest('hex') };
}

export async function newFile(file: string): Promise<Writable> {
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  return createWriteStream(file, { mode: 0o600, flush: true });
}
