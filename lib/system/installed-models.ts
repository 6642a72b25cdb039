// The models of an installation: a folder each, under the data folder.
import fs from 'node:fs/promises';
import path from 'node:path';
import { MODEL_FILES, MODEL_NAME } from '@/lib/detect/model/installed-files';

export function modelsFolder(dataFolder: string): string {
  return path.resolve(dataFolder, 'models');
}

export async function installedModels(dataFolder: string): Promise<string[]> {
  const names = await fs.readdir(modelsFolder(dataFolder)).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  return names.filter((name) => MODEL_NAME.test(name)).sort();
}

/** Where an installed model's file lies, or nothing if there is no such model or file. */
export async function installedModelFile(
  dataFolder: string,
  name: string,
  file: string,
): Promise<string | undefined> {
  const isKnown =
    MODEL_FILES.some((each) => each === file) && (await installedModels(dataFolder)).includes(name);
  return isKnown ? path.join(modelsFolder(dataFolder), name, file) : undefined;
}
