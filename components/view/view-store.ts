import { Store } from '@/lib/collab/store';
import type { Decision, Layer } from '@/lib/model/decision';
import { ofKind } from '@/lib/plan/effective-decisions';
import { regionsInForce } from '@/lib/plan/placements';
import type { ViewInputs, ViewReply, ViewRequest, WorkerInputs } from './messages';
import { withFreshMentions, withFreshPlacements } from './optimistic-marks';
import { EMPTY_PROJECT, patchedProject } from './project-overview';
import { isHidden, type Mark, type Overview, type ProjectOverview, type View } from './view';

export interface ViewSources extends ViewInputs {
  effective: Decision[];
  /** These say whose each decision is. One that is in none of them is a ruling. */
  layers: readonly Layer[];
}

const NO_OVERVIEW: Overview = {
  blackouts: [],
  untyped: [],
  proposedMasks: [],
  hiddenNames: [],
  edits: {},
};
/**
 * If the last plan took longer than `QUICK_MS`, the next waits for a pause of `PAUSE_MS` in the
 * work, and at most `MAX_WAIT_MS`.
 */
const QUICK_MS = 50;
const PAUSE_MS = 400;
const MAX_WAIT_MS = 5000;

/** The worker's last answer, and the sources that it answers. */
export interface WorkerAnswer {
  marks: ReadonlyMap<string, Mark[]>;
  overview: Overview;
  project: ProjectOverview;
  effective: ReadonlySet<Decision>;
  found?: ViewInputs['found'];
  error?: string;
}

/** The current view: the worker's last answer, with an estimate for the decisions made since. */
export function viewOf(
  { content, found, effective }: Pick<ViewSources, 'content' | 'found' | 'effective'>,
  answered: WorkerAnswer,
): View {
  const fresh = effective.filter((each) => !answered.effective.has(each));
  const mentions = fresh.filter((each) => each.kind === 'mention');
  const marksBySegment = withFreshPlacements(
    withFreshMentions(content, answered.marks, mentions, effective),
    fresh.filter((each) => each.kind === 'region'),
  );
  const marks: Mark[] = [];
  for (const { id } of content.segments) {
    const own = marksBySegment.get(id);
    if (own) marks.push(...own);
  }
  const { overview, project, error } = answered;
  const hidden = marks.filter(isHidden);
  return {
    ...{ ...overview, ...project, effective, marks, marksBySegment, error },
    masks: ofKind(effective, 'mask', 'hide'),
    keptMasks: ofKind(effective, 'mask', 'keep'),
    undecided: marks.filter(({ state }) => state === 'proposed'),
    hidden,
    regions: ofKind(regionsInForce(content, effective, hidden), 'region', 'hide'),
    hasProposals: answered.found === found,
  };
}

function inputsOf({
  projectData,
  content,
  found,
  edits,
  recordings,
  heardId,
}: ViewSources): WorkerInputs {
  const { index, ...rest } = projectData;
  return { ...rest, content, found, edits, recordings, heardId };
}

/** What is new in the sources. Things are told apart by their identity. */
function requestFor(sources: ViewSources, before?: ViewSources): ViewRequest {
  const known: Partial<WorkerInputs> = before ? inputsOf(before) : {};
  const inputs = Object.entries(inputsOf(sources)).filter(
    ([key, value]) => value !== known[key as keyof WorkerInputs],
  );
  const decisions = changesOf(before?.effective, sources.effective);
  const owners = new Map<Decision, string>();
  for (const { ownerId, decisions: own } of decisions.added.length > 0 ? sources.layers : [])
    for (const decision of own) owners.set(decision, ownerId);
  const entries = changesOf(before?.projectData.index, sources.projectData.index);
  return {
    inputs: Object.fromEntries(inputs),
    added: decisions.added.map((decision) => ({ decision, ownerId: owners.get(decision) })),
    removed: decisions.removed.map(({ id }) => id),
    entries: entries.added,
    removedEntries: entries.removed.map(({ documentId }) => documentId),
  };
}

function changesOf<T>(before: readonly T[] = [], now: readonly T[]): { added: T[]; removed: T[] } {
  if (before === now) return { added: [], removed: [] };
  const [old, current] = [new Set(before), new Set(now)];
  return {
    added: now.filter((each) => !old.has(each)),
    removed: before.filter((each) => !current.has(each)),
  };
}

/** Keeps the view worker supplied. While it works, changes gather and then go to it as one. */
export class ViewStore extends Store<WorkerAnswer> {
  private answered: WorkerAnswer = {
    marks: new Map(),
    overview: NO_OVERVIEW,
    project: EMPTY_PROJECT,
    effective: new Set(),
  };
  private latest?: ViewSources;
  private sent?: ViewSources;
  private isBusy = false;
  private updatedMs = 0;
  private tookMs = 0;

  constructor(private readonly ask: (request: ViewRequest) => Promise<ViewReply>) {
    super(() => this.answered);
  }

  update(sources: ViewSources): void {
    this.latest = sources;
    this.updatedMs = performance.now();
    if (!this.isBusy) void this.catchUp();
  }

  /**
   * Waits for a pause in the changes. On a small machine the worker would otherwise slow a run of
   * key presses.
   */
  private async pauseInWork(): Promise<void> {
    const latestMs = performance.now() + MAX_WAIT_MS;
    for (;;) {
      const waitMs = Math.min(this.updatedMs + PAUSE_MS, latestMs) - performance.now();
      if (waitMs <= 0) return;
      await new Promise((resolve) => setTimeout(resolve, waitMs));
    }
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    while (this.latest && this.latest !== this.sent) {
      if (this.tookMs > QUICK_MS && this.latest.found === this.sent?.found)
        await this.pauseInWork();
      const startMs = performance.now();
      const [before, sources] = [this.sent, this.latest];
      this.sent = sources;
      const effective = new Set(sources.effective);
      const reply = await this.ask(requestFor(sources, before));
      this.tookMs = before ? performance.now() - startMs : 0;
      this.answered =
        'error' in reply
          ? { ...this.answered, effective, error: reply.error }
          : {
              marks: new Map([...this.answered.marks, ...reply.marks]),
              overview: { ...this.answered.overview, ...reply.overview },
              project: patchedProject(this.answered.project, reply),
              effective,
              found: sources.found,
            };
      this.changed();
    }
    this.isBusy = false;
  }
}
