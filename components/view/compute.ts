// Turns the plan, the replacements and the open proposals into marks. In a long document this takes
// far longer than a key press may, so it runs in a worker.
import type { TeamName } from '@/lib/detect/team';
import type { LoadAsset } from '@/lib/model/assets';
import type { Ruling } from '@/lib/model/decision';
import type { EntityEdits, ResolvedEntity } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { byProjectOrder, type DocumentNames, type IndexEntry } from '@/lib/model/hidden-names';
import { byPosition } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { type DecidedDocument, type Project, resolveDocument, resolveProject } from '@/lib/plan';
import { hiddenNamesOf } from '@/lib/plan/index-entry';
import { openProposals } from '@/lib/plan/open-proposals';
import { createPseudonymiser, type Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { asJson, unlessSame } from '@/lib/text/json';
import { vocabularyOf } from '@/lib/text/vocabulary';
import { listPatcher } from './list-patch';
import type { OwnedDecision, ViewPatch, ViewRequest, WorkerInputs } from './messages';
import { paintMarks } from './paint';
import type { Mark, Overview } from './view';

/** Keeps the page's inputs, and answers each change with what it changes in the view. */
export class ViewComputer {
  private readonly inputs = {} as WorkerInputs;
  private readonly effective = new Map<string, OwnedDecision>();
  private readonly entries = new Map<string, IndexEntry>();
  private edits: EntityEdits = {};
  private pseudonymiser?: Pseudonymiser;
  private occurs?: (word: string) => boolean;
  private project?: Project;
  /** What was last sent to the page, as JSON, so that only changes are sent. */
  private sentMarks = new Map<string, string>();
  private readonly sentParts = new Map<string, string>();
  private readonly patchNames = listPatcher<TeamName>();
  private readonly patchEntities = listPatcher<ResolvedEntity>();

  constructor(private readonly loadAsset: LoadAsset) {}

  async answer(request: ViewRequest): Promise<ViewPatch> {
    this.take(request);
    const { projectId, documentId, settings, scheme, frozen, found, heardId } = this.inputs;
    const { language, signs, names: listed, eagerness } = settings;
    const pseudonymiser = (this.pseudonymiser ??= await createPseudonymiser(
      { scheme, language, seed: projectId },
      this.loadAsset,
    ));
    const decided = this.document();
    const index = this.indexWith(await hiddenNamesOf(decided, language, this.loadAsset));
    const { project: earlier, edits: said, occurs } = this;
    const project = resolveProject(
      { index, language, signs, scheme, listed, frozen, edits: said, occurs },
      earlier,
    );
    const document = resolveDocument(project, documentId, decided, pseudonymiser);
    const {
      edits,
      names: { team },
    } = project;
    const open = openProposals(document, found, { team, edits, eagerness, pseudonymiser });
    const { blackouts, untyped, proposedMasks } = document.plan;
    const { hiddenNames } = document;
    const marks = paintMarks(document, open, heardId);
    // Remembered only now: after a failure the page gets nothing, so the next patch must start from
    // the old project.
    this.project = project;
    return {
      marks: this.changedMarks(marks),
      overview: this.changedParts({ blackouts, untyped, proposedMasks, hiddenNames, edits }),
      ...this.changedEntities(project, earlier),
    };
  }

  private take({ inputs, added, removed, entries, removedEntries }: ViewRequest): void {
    const { content } = Object.assign(this.inputs, inputs);
    for (const id of removed) this.effective.delete(id);
    for (const said of added) this.effective.set(said.decision.id, said);
    for (const id of removedEntries) this.entries.delete(id);
    for (const entry of entries) this.entries.set(entry.documentId, entry);
    if (inputs.scheme ?? inputs.settings) this.pseudonymiser = undefined;
    if (inputs.content) this.occurs = vocabularyOf(() => content.segments.map(({ text }) => text));
    // Each decision brings a fresh copy of the edits. Keep the old object if they are equal, since
    // the resolver skips its work by identity.
    if (inputs.edits) this.edits = unlessSame(this.edits, inputs.edits);
  }

  private document(): DecidedDocument {
    const { content, recordings } = this.inputs;
    const byOwner = groupBy(this.effective.values(), ({ ownerId }) => ownerId);
    const layers = [...byOwner].flatMap(([ownerId, own]) =>
      ownerId === undefined ? [] : { ownerId, decisions: own.map(({ decision }) => decision) },
    );
    const rulings = byOwner.get(undefined)?.map(({ decision }) => decision as Ruling) ?? [];
    return { content, recordings, layers, rulings };
  }

  /** The index with this document's entry as it is on the page, which the server may not have yet. */
  private indexWith(names: DocumentNames): IndexEntry[] {
    const { documentId } = this.inputs;
    const addedAt = this.entries.get(documentId)?.addedAt ?? Number.MAX_SAFE_INTEGER;
    const own = { ...names, documentId, addedAt };
    this.entries.set(documentId, unlessSame(this.entries.get(documentId), own));
    return [...this.entries.values()].sort(byProjectOrder);
  }

  private changedMarks(marks: ReadonlyMap<string, Mark[]>): ViewPatch['marks'] {
    const { textOf } = indexOf(this.inputs.content);
    const changed: ViewPatch['marks'] = [];
    const sent = new Map<string, string>();
    for (const [segmentId, all] of marks) {
      const shown = all.filter((mark) => textOf(mark).trim()).sort(byPosition);
      sent.set(segmentId, JSON.stringify(shown));
      if (sent.get(segmentId) !== this.sentMarks.get(segmentId)) changed.push([segmentId, shown]);
    }
    for (const segmentId of this.sentMarks.keys())
      if (!sent.has(segmentId)) changed.push([segmentId, []]);
    this.sentMarks = sent;
    return changed;
  }

  private changedParts(overview: Overview): Partial<Overview> {
    return Object.fromEntries(
      Object.entries(overview).filter(([key, value]) => {
        const [json, before] = [asJson(value), this.sentParts.get(key)];
        this.sentParts.set(key, json);
        return json !== before;
      }),
    );
  }

  private changedEntities(
    { names, entities: { all: entities }, labels }: Project,
    earlier?: Project,
  ): Pick<ViewPatch, 'names' | 'entities' | 'numbers'> {
    const patch: Pick<ViewPatch, 'names' | 'entities' | 'numbers'> = {};
    if (names !== earlier?.names) {
      patch.names = this.patchNames(
        names.hidden.map(({ name, category, documentIds }) => ({ name, category, documentIds })),
      );
    }
    if (entities !== earlier?.entities.all) patch.entities = this.patchEntities(entities);
    if (labels !== earlier?.labels)
      patch.numbers = Int32Array.from(entities, ({ id }) => labels.get(id)!.number);
    return patch;
  }
}
