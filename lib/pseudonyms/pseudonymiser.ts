import type { LoadAsset } from '@/lib/detect/recogniser';
import type { EntityEdits, Name } from '@/lib/model/entity';
import type { Edit, Mention } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { ruleFor, type Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { loadNameStock } from './data/name-stock';
import { createKeeper } from './keeper';
import type { Label } from './labels';
import { languageFor, listLanguage } from '@/lib/languages';
import { createReplacer } from './replacer';
import { STRATEGY_FACTORIES } from './strategies';

export interface PseudonymiserSettings {
  scheme: Scheme;
  language: string;
  /** Chooses invented names. It is never released, and has nothing to do with any original. */
  seed: string;
}

/** What is known across the project. */
export interface ProjectKnowledge {
  /** By entity id. Every span's entity has one. */
  labels: ReadonlyMap<string, Label>;
  edits?: EntityEdits;
  /** Whether a folded word occurs anywhere in the project, and so cannot serve as an invented name. */
  occurs?(word: string): boolean;
}

export interface Replacement extends Edit {
  kind: 'replaced' | 'reformulated' | 'deleted';
  /** Why a person should look at it, where Sotto is unsure of the form. */
  doubt?: string;
  /** What stands for the span alone, where `replacement` also has marks or words that agree with it. */
  wording?: string;
}

export interface Pseudonymiser {
  language: string;
  /**
   * The proposals that neither the scheme nor `keepNames` keeps. It never outweighs a "hide".
   * A surname is not kept where it may also mean one of the `hidden` names.
   */
  toDecide<M extends Mention>(
    content: Content,
    proposals: readonly M[],
    keepNames?: readonly string[],
    hidden?: readonly Name[],
  ): M[];
  /** One for each span, in the same order. Each covers at least its span, and none overlap. */
  replace(content: Content, spans: readonly HiddenSpan[], project: ProjectKnowledge): Replacement[];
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
  const needsNames = language.needsNames || used.has('placeholder');
  const [names, toDecide, made] = await Promise.all([
    needsNames ? loadNameStock(listLanguage(tag), loadAsset) : undefined,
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
    strategy: (subject) =>
      strategies.get(ruleFor(scheme, subject.label.category).strategy)!(subject),
  });
  return { language: tag, toDecide, replace };
}
