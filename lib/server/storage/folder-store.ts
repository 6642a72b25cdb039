import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { withDraft } from '@/lib/system/draft';
import type { FileInfo, FileStore } from './file-store';

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/**
 * Flushes a file's folders to the disk, without which a new file can be lost in a power cut.
 * Windows cannot do this.
 */
async function syncNameOf(file: string): Promise<void> {
  if (process.platform === 'win32') return;
  for (const folder of [path.dirname(file), path.resolve(file, '../..')]) {
    const handle = await fs.open(folder, 'r').catch(() => undefined);
    try {
      await handle?.sync();
    } finally {
      await handle?.close();
    }
  }
}

async function filesAt(file: string): Promise<FileInfo[]> {
  const stats = await fs.stat(file).catch(ifMissing);
  if (stats?.isDirectory()) return folderStore.startingWith(file + path.sep);
  return stats ? [{ file, size: stats.size, modified: stats.mtime }] : [];
}

export const folderStore: FileStore = {
  isLocal: true,
  read: (file) => fs.readFile(file).catch(ifMissing),
  sizeOf: async (file) => (await fs.stat(file).catch(ifMissing))?.size,
  async open(file, range) {
    const stream = createReadStream(file, range);
    await once(stream, 'open');
    return stream;
  },
  async write(file, content) {
    await withDraft(file, (draft) => fs.writeFile(draft, content, { mode: 0o600, flush: true }));
    await syncNameOf(file);
  },
  async moveIn(draft, file) {
    await fs.mkdir(path.dirname(file), { recursive: true });
    const handle = await fs.open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    await fs.rename(draft, file);
    await syncNameOf(file);
  },
  keep: syncNameOf,
  fetch: (file) => fs.access(file),
  namesIn: async (folder) => (await fs.readdir(folder).catch(ifMissing)) ?? [],
  async startingWith(prefix) {
    const folder = prefix.slice(0, prefix.lastIndexOf(path.sep) + 1);
    const found: FileInfo[] = [];
    for (const name of (await folderStore.namesIn(folder)).sort())
      if ((folder + name).startsWith(prefix)) found.push(...(await filesAt(folder + name)));
    return found;
  },
  remove: (file) => fs.rm(file, { recursive: true, force: true, maxRetries: 5 }),
};
