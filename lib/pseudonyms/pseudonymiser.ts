import { languageFor } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import { ruleFor, type Scheme } from '@/lib/model/scheme';
import { loadNameStock } from './data/name-stock';
import { createKeeper, type Keeper } from './keeper';
import { createReplacer, type Replacer } from './replacer';
import { STRATEGY_FACTORIES } from './strategies';

export interface PseudonymiserSettings {
  scheme: Scheme;
  language: string;
  /** Chooses invented names. It is never released, and has nothing to do with any original. */
  seed: string;
}

export interface Pseudonymiser {
  language: string;
  /** The proposals that are left for people to decide, once the scheme has kept what it keeps. */
  toDecide: Keeper;
  /** The replacement of each hidden span. */
  replace: Replacer;
}

/** Loads what the scheme needs for the language. */
export async function createPseudonymiser(
  { scheme, language: tag, seed }: PseudonymiserSettings,
  loadAsset: LoadAsset,
): Promise<Pseudonymiser> {
  const language = languageFor(tag);
  const used = new Set(
    [scheme.otherwise, ...Object.values(scheme.categories)].map((rule) => rule.strategy),
  );
  const needsNames = language.grammar.needsNames || used.has('placeholder');
  const [names, toDecide, made] = await Promise.all([
    needsNames ? loadNameStock(language.nameLists, loadAsset) : undefined,
    createKeeper(scheme, tag, loadAsset),
    Promise.all(
      Array.from(used, async (id) => {
        return [id, await STRATEGY_FACTORIES[id]({ tag, language, seed, loadAsset })] as const;
      }),
    ),
  ]);
  const strategies = new Map(made);
  const replace = createReplacer({
    language,
    names,
    markChanges: scheme.markChanges,
    strategy: (mention) =>
      strategies.get(ruleFor(scheme, mention.label.category).strategy)!(mention),
  });
  return { language: tag, toDecide, replace };
}
