import { NameSearches } from '@/lib/release/check/name-search';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { projectCache } from '../names';
import type { Stores } from '../storage/stores';

/** The leak check's searches for a project. They stay in memory as long as its index does. */
export async function nameSearchesOf(
  stores: Stores,
  projectId: string,
  language: string,
): Promise<NameSearches> {
  const memory = projectCache<{ searches?: NameSearches }>(stores, projectId);
  if (memory.searches?.language === language) return memory.searches;
  return (memory.searches = await NameSearches.create(language, loadAssetFromDisk));
}
