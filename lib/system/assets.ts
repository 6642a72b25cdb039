import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { INSTALLED_MODELS } from '@/lib/detect/model/installed-files';
import type { LoadAsset } from '@/lib/model/assets';
import { installedModelFile } from './installed-models';
import { packagePath } from './package-root';

/**
 * The assets lie in `public/` in a checkout. The package has them only in `out/`, with the built
 * pages.
 */
const FOLDER = existsSync(packagePath('public')) ? 'public' : 'out';

/** Reads the models and word lists that browsers fetch from the server. */
export const loadAssetFromDisk: LoadAsset = (path) => fs.readFile(packagePath(FOLDER, path));

const loaders = new Map<string, LoadAsset>();

/** Also reads the models that are installed in a data folder. What it loads stays in memory. */
export function assetLoaderFor(dataFolder: string): LoadAsset {
  const loader: LoadAsset = async (path) => {
    if (!path.startsWith(INSTALLED_MODELS)) return loadAssetFromDisk(path);
    const [name = '', file = ''] = path.slice(INSTALLED_MODELS.length).split('/');
    const found = await installedModelFile(dataFolder, name, file);
    if (!found) throw new Error('It is not installed. “sotto models list” shows those that are.');
    return fs.readFile(found);
  };
  if (!loaders.has(dataFolder)) loaders.set(dataFolder, loader);
  return loaders.get(dataFolder)!;
}
