import type { LoadAsset } from '@/lib/detect/recogniser';
import type { EntityEdits } from '@/lib/model/entity';
import type { Edit, Mention } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { ruleFor, type Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { fold } from '@/lib/text/words';
import { editOf } from './entities';
import { type Label, labelWord } from './labels';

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
}

export interface Pseudonymiser {
  /** The proposals that neither the scheme nor `keepNames` keeps. It never outweighs a "hide". */
  toDecide<M extends Mention>(
    content: Content,
    proposals: readonly M[],
    keepNames?: readonly string[],
  ): M[];
  /** One for each span, in the same order. Each covers at least its span, and none overlap. */
  replace(content: Content, spans: readonly HiddenSpan[], project: ProjectKnowledge): Replacement[];
}

/** Loads what the scheme needs for the language. */
export const createPseudonymiser: (
  settings: PseudonymiserSettings,
  loadAsset: LoadAsset,
) => Promise<Pseudonymiser> = async ({ scheme }) => ({
  toDecide(content, proposals, keepNames = []) {
    const kept = new Set([...scheme.keepNames, ...keepNames].map(fold));
    const { textOf } = indexOf(content);
    return proposals.filter(
      (each) => ruleFor(scheme, each.category).strategy !== 'kept' && !kept.has(fold(textOf(each))),
    );
  },
  replace: (_content, spans, { labels, edits = {} }) =>
    spans.map(({ segmentId, start, end, entity, replacement: own }) => {
      const { category, number } = labels.get(entity.id)!;
      const byScheme =
        ruleFor(scheme, category).strategy === 'deleted' ? '' : `${labelWord(category)}#${number}`;
      const replacement = own ?? editOf(edits, 'replacement', entity) ?? byScheme;
      return { segmentId, start, end, replacement, kind: replacement ? 'replaced' : 'deleted' };
    }),
});
