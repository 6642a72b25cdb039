// The resolver: the one answer to what is hidden in a document, and what stands in its place. The
// workspace, the dashboard, exports, releases and the command line only gather its input.
import type { NameInDocument } from '@/lib/model/hidden-names';
import { type HiddenSpan, type Plan, WITHHELD_ENTITY } from '@/lib/model/plan';
import { assignLabels, type Label } from '@/lib/pseudonyms/labels';
import type { Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import type { Replacement } from '@/lib/pseudonyms/replacement';
import { decidedText, withOwnNames } from './decided-text';
import { type DecidedDocument, withDecisionsPlaced } from './document';
import { effectiveDecisions } from './effective-decisions';
import { planMedia } from './media';
import { type OutsideName, type PlanContext, type Project, projectAmong } from './project';
import { spansIn } from './spans';

export type { DecidedDocument, Unreadable } from './document';
export { planMedia } from './media';
export { type PlanContext, type Project, resolveProject } from './project';

export interface PlannedDocument extends DecidedDocument {
  hiddenNames: readonly NameInDocument[];
  plan: Plan;
}

export interface ResolvedDocument extends PlannedDocument {
  /** One for each of the plan's spans. */
  edits: Replacement[];
  /** By entity id, those that the replacements use. */
  labels: ReadonlyMap<string, Label>;
}

/** What to replace, hum and mask. `documentId` is that of the document's entry in the index. */
export function planDocument<D extends DecidedDocument>(
  project: Project,
  documentId: string,
  decided: D,
): D & PlannedDocument {
  const document = withDecisionsPlaced(decided);
  const text = decidedText(document);
  const hiddenNames = withOwnNames(project.names.bearingOn(text.content, documentId), text);
  const spans = spansIn(project, text, hiddenNames);
  const effective = effectiveDecisions(document.layers, document.rulings);
  const plan = { spans, ...planMedia(document, spans, effective, project.input) };
  return { ...document, hiddenNames, plan };
}

/** The project's labels. A name that the index lacks as yet gets the next free number. */
function labelsFor(project: Project, spans: readonly HiddenSpan[]): Project['labels'] {
  const { labels, entities, input } = project;
  const lacking = spans.filter(
    ({ entity }) => entity !== WITHHELD_ENTITY && !labels.has(entity.id),
  );
  if (lacking.length === 0) return labels;
  return assignLabels([...entities.all.map((entity) => ({ entity })), ...lacking], input.frozen);
}

/** The plan, and the words that take the place of each of its spans. */
export function resolveDocument<D extends DecidedDocument>(
  project: Project,
  documentId: string,
  decided: D,
  pseudonymiser: Pseudonymiser,
): D & ResolvedDocument {
  const document = planDocument(project, documentId, decided);
  const { content, plan } = document;
  const all = labelsFor(project, plan.spans);
  const { edits, occurs } = project;
  const used = plan.spans.flatMap(({ entity }) => all.get(entity.id) ?? []);
  return {
    ...document,
    edits: pseudonymiser.replace(content, plan.spans, { labels: all, edits, occurs }),
    labels: new Map(used.map((label) => [label.entityId, label])),
  };
}

/** The plans of documents that are a project by themselves, but for some names that are hidden outside it. */
export function resolvePlans(
  documents: readonly DecidedDocument[],
  hiddenElsewhere: readonly OutsideName[] = [],
  context: PlanContext = {},
): Plan[] {
  const project = projectAmong(documents.map(decidedText), hiddenElsewhere, context);
  return documents.map((document, at) => planDocument(project, String(at), document).plan);
}
