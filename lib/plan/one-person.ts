import type { Decision } from '@/lib/model/decision';
import { nameKey } from '@/lib/model/entity';
import type { Plan } from '@/lib/model/plan';
import { type DecidedDocument, type PlanContext, resolvePlans } from '.';
import { decidedText, namesHiddenBy } from './decided-text';
import { NOBODY } from './project';

/**
 * The plan if only one person had decided on the document. With `sawProject`, names hidden in other
 * documents count as theirs too, since their screen showed those as hidden.
 */
export function planOfOne(
  { content, recordings, hiddenNames = [] }: DecidedDocument,
  decisions: readonly Decision[],
  { sawProject, ...context }: PlanContext & { sawProject?: boolean } = {},
): Plan {
  const document = { content, recordings, layers: [{ ownerId: NOBODY, decisions }], rulings: [] };
  const own = new Set(namesHiddenBy(decidedText(document).hides).map(nameKey));
  // The person's own names are taken from the index, which records whether each is a rare word.
  const names = hiddenNames
    .filter((name) => (sawProject && name.isElsewhere) || own.has(nameKey(name)))
    .map((name) => ({ ...name, by: [NOBODY] }));
  return resolvePlans([document], names, context)[0]!;
}
