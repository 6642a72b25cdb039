// What holds for all of a project's documents: its hidden names, their entities and their numbers.
import type { SignConventions } from '@/lib/detect/sign-conventions';
import type { EntityEdits, Name } from '@/lib/model/entity';
import type { HiddenName, IndexEntry } from '@/lib/model/hidden-names';
import type { ListedName } from '@/lib/model/mention';
import type { SoundPolicy } from '@/lib/model/sound';
import { withListedReplacements } from '@/lib/pseudonyms/entities';
import { assignLabels, type Label } from '@/lib/pseudonyms/labels';
import { vocabularyOf } from '@/lib/text/vocabulary';
import type { DecidedText } from './claims';
import { namesIn } from './index-entry';
import { ProjectEntities } from './project-entities';
import { ProjectNames } from './project-names';

/** The project's settings that bear on a plan. */
export interface PlanContext {
  language?: string;
  edits?: EntityEdits;
  signs?: SignConventions;
  scheme?: SoundPolicy;
}

export interface ProjectInput extends PlanContext {
  /** In the project's order. */
  index: readonly IndexEntry[];
  /** The project's own list of names. Being on it hides nothing. */
  listed?: readonly ListedName[];
  /** The numbers that exports have used. */
  frozen?: readonly Label[];
  /** Whether a folded word occurs in a text whose entry does not give its words. */
  occurs?(word: string): boolean;
}

export interface Project {
  input: ProjectInput;
  names: ProjectNames;
  entities: ProjectEntities;
  /** What people said of entities, with the replacements of the list. */
  edits: EntityEdits;
  labels: ReadonlyMap<string, Label>;
  /** Whether a folded word occurs in the project, and so cannot serve as an invented name. */
  occurs(word: string): boolean;
}

function occursIn({ index, listed = [], occurs }: ProjectInput): Project['occurs'] {
  const inProject = vocabularyOf(() => [
    ...new Set(index.flatMap(({ takenWords }) => takenWords)),
    ...index.flatMap(({ hidden, isDeleted }) => (isDeleted ? hidden : []).map(({ name }) => name)),
    ...listed.map(({ name }) => name),
  ]);
  return (word) => inProject(word) || !!occurs?.(word);
}

function areSame<T>(
  a: readonly T[] = [],
  b: readonly T[] = [],
  isSame: (a: T, b: T) => boolean = Object.is,
): boolean {
  return a === b || (a.length === b.length && a.every((each, at) => isSame(each, b[at]!)));
}

function giveSameWords(a: IndexEntry, b: IndexEntry): boolean {
  return a === b || (!a.isDeleted && !b.isDeleted && areSame(a.takenWords, b.takenWords));
}

/**
 * The result depends on `input` alone. `earlier` only saves work: the parts of it whose inputs are
 * the same are used again.
 */
export function resolveProject(input: ProjectInput, earlier?: Project): Project {
  const { index, language = 'und', listed = [], frozen } = input;
  const before = earlier?.input.language === input.language ? earlier : undefined;
  const names =
    before && areSame(before.names.index, index)
      ? before.names
      : new ProjectNames(index, language, before?.names);
  const hasList = !!before && areSame(before.input.listed, listed);
  const hasEdits = hasList && before.input.edits === input.edits;
  const edits = hasEdits ? before.edits : withListedReplacements(input.edits ?? {}, listed);
  const entities =
    hasEdits && names === before.names
      ? before.entities
      : new ProjectEntities(names, edits, before?.entities);
  const labels =
    before?.entities.all === entities.all && before.input.frozen === frozen
      ? before.labels
      : assignLabels(
          entities.all.map((entity) => ({ entity })),
          frozen,
        );
  const hasWords =
    hasList &&
    before.input.occurs === input.occurs &&
    areSame(before.input.index, index, giveSameWords);
  const occurs = hasWords ? before.occurs : occursIn(input);
  return { input, names, edits, entities, labels, occurs };
}

/** Stands for whoever hid something, where that is not known or nobody did. */
export const NOBODY = '';

export type OutsideName = Name & Partial<Pick<HiddenName, 'by' | 'isRare'>>;

/** The project of these texts alone, and of names that are hidden outside them. A text's id is its position. */
export function projectAmong(
  texts: readonly DecidedText[],
  outside: readonly OutsideName[],
  context: PlanContext,
): Project {
  const hidden = outside.map(({ name, category, isRare, by = [NOBODY] }) => ({
    name,
    category,
    isRare,
    by,
  }));
  const index = [...texts.map((text) => namesIn(text)), { hidden, kept: [], takenWords: [] }].map(
    (names, at): IndexEntry => ({ ...names, documentId: String(at), addedAt: at }),
  );
  return resolveProject({ ...context, index });
}
