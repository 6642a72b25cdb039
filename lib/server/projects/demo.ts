import fs from 'node:fs/promises';
import path from 'node:path';
import { packagePath } from '@/lib/system/package-root';
import { importDocument } from '../documents';
import type { Stores } from '../storage/stores';

export const DEMO_PROJECT = { name: 'Demo: a fictional interview', language: 'en' };
const FILE_NAMES = ['interview.eaf', 'interview.mp4'];

/** Imports the demo's files as if someone had uploaded them. */
export function addDemoDocument(stores: Stores, projectId: string): Promise<string> {
  return stores.storage.withWorkFolder(async (folder) => {
    const files = FILE_NAMES.map((fileName) => ({ fileName, path: path.join(folder, fileName) }));
    for (const file of files) await fs.copyFile(packagePath('demo', file.fileName), file.path);
    return importDocument(stores, projectId, files);
  });
}
