// The files in public/pseudonyms/, which training/pseudonyms/ builds.
import { gunzip } from '@/lib/detect/lexicon/table';
import type { LoadAsset } from '@/lib/model/assets';
import { messageOf } from '@/lib/model/errors';

export const WORLD_PLACES = 'places.tsv';
export const namesFile = (language: string): string => `names-${language}.json`;
export const placesFile = (language: string): string => `places-${language}.json`;
export const dataPath = (file: string): string => `pseudonyms/${file}.gz`;

export async function loadBytes(file: string, loadAsset: LoadAsset): Promise<Uint8Array> {
  try {
    return await gunzip(await loadAsset(dataPath(file)));
  } catch (cause) {
    throw new Error(`The scheme’s word lists could not be loaded: ${messageOf(cause)}`, { cause });
  }
}

export async function loadJson<T>(file: string, loadAsset: LoadAsset): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await loadBytes(file, loadAsset))) as T;
}
