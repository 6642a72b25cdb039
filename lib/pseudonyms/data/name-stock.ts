import type { KnownNames } from '@/lib/languages/grammar';
import type { LoadAsset } from '@/lib/model/assets';
import { loadOnce } from '@/lib/model/load-once';
import { loadJson, namesFile } from './files';

export type NameKind = 'female' | 'male' | 'surname';

export interface NamesFile {
  /** Keys. A given name that either gender bears is on both lists. */
  known: Record<NameKind | 'place', string[]>;
  /** What may serve as an invented name, the most usual first. No name is on two of these lists. */
  offered: Record<NameKind, string[]>;
}

/** The names of one language. */
export interface NameStock extends KnownNames {
  /** The name of its lists, which is its language's tag. */
  language: string;
  offered: NamesFile['offered'];
}

export function loadNameStock(language: string, loadAsset: LoadAsset): Promise<NameStock> {
  return loadOnce(loadAsset, namesFile(language), async () => {
    const { known, offered } = await loadJson<NamesFile>(namesFile(language), loadAsset);
    const [female, male] = [new Set(known.female), new Set(known.male)];
    const [surnames, places] = [new Set(known.surname), new Set(known.place)];
    const isGiven = (key: string): boolean => female.has(key) || male.has(key);
    return {
      language,
      offered,
      isGiven,
      isSurname: (key) => surnames.has(key),
      knows: (key) => isGiven(key) || surnames.has(key) || places.has(key),
      genderOf(key) {
        if (female.has(key) === male.has(key)) return undefined;
        return female.has(key) ? 'f' : 'm';
      },
    };
  });
}
