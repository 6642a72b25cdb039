import fs from 'node:fs/promises';
import type { LoadAsset } from '@/lib/detect/recogniser';
import { packagePath } from './package-root';

/** Reads the models and word lists that browsers fetch from the server. */
export const loadAssetFromDisk: LoadAsset = (path) => fs.readFile(packagePath('public', path));
