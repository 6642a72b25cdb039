import type { Decision } from '@/lib/model/decision';
import { nameKey } from '@/lib/model/entity';
import type { Plan } from '@/lib/model/plan';
import { type DecidedDocument, type PlanContext, resolvePlans } from '.';
import { decidedText, namesHiddenBy } from './decided-text';
import { NOBODY } from './project';

/**
 * The plan if nobody but one person had decided on the document. `sawProject` says that the names
 * which are hidden in other documents stood hidden on their screen, so that they took them over.
 */
export function planOfOne(
  { content, recordings, hiddenNames = [] }: DecidedDocument,
  decisions: readonly Decision[],
  { sawProject, ...context }: PlanContext & { sawProject?: boolean } = {},
): Plan {
  const document = { content, recordings, layers: [{ ownerId: NOBODY, decisions }], rulings: [] };
  const own = new Set(namesHiddenBy(decidedText(document).hides).map(nameKey));
  // Their own names are among them for what the dictionary said of each.
  const names = hiddenNames
    .filter((name) => (sawProject && name.isElsewhere) || own.has(nameKey(name)))
    .map((name) => ({ ...name, by: [NOBODY] }));
  return resolvePlans([document], names, context)[0]!;
}
