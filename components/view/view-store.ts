import { Store } from '@/lib/collab/store';
import { NO_TEAM_NAMES } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import { regionsInForce } from '@/lib/plan/placements';
import { ofKind } from '@/lib/plan/standing';
import { resolveEntities } from '@/lib/pseudonyms/entities';
import { foresee, foreseePlacements } from './foresee';
import type { Inputs, ViewReply, ViewRequest } from './messages';
import { isHidden, type Mark, type Overview, type View } from './view';

export interface Sources extends Inputs {
  standing: Decision[];
}

const NO_OVERVIEW: Overview = {
  blackouts: [],
  untyped: [],
  proposedMasks: [],
  team: NO_TEAM_NAMES,
  entities: [],
  edits: {},
  labels: new Map(),
};
/** A plan that takes longer than this waits for a pause in the work, but not for ever. */
const QUICK_MS = 50;
const PAUSE_MS = 400;
const MAX_WAIT_MS = 5000;
const INPUTS = ['content', 'found', 'guidance', 'edits', 'recordings', 'heardId'] as const;

/** The worker's last answer, and the sources that it answers. */
export interface Answered {
  marks: ReadonlyMap<string, Mark[]>;
  overview: Overview;
  standing: ReadonlySet<Decision>;
  found?: Inputs['found'];
  error?: string;
}

/** The view now: the worker's last answer, with the decisions since then foreseen. */
export function viewOf({ content, found, guidance, standing }: Sources, answered: Answered): View {
  const fresh = standing.filter((each) => !answered.standing.has(each));
  const mentions = fresh.filter((each) => each.kind === 'mention');
  const marksBySegment = foreseePlacements(
    foresee(content, answered.marks, mentions, standing),
    fresh.filter((each) => each.kind === 'region'),
  );
  const marks: Mark[] = [];
  for (const { id } of content.segments) {
    const own = marksBySegment.get(id);
    if (own) marks.push(...own);
  }
  const { overview, error } = answered;
  const hidden = marks.filter(isHidden);
  let entityOf: View['entityOf'] | undefined;
  return {
    ...{ ...overview, standing, marks, marksBySegment, error },
    masks: ofKind(standing, 'mask', 'hide'),
    keptMasks: ofKind(standing, 'mask', 'keep'),
    undecided: marks.filter(({ state }) => state === 'proposed'),
    hidden,
    regions: ofKind(regionsInForce(content, standing, hidden), 'region', 'hide'),
    entityOf: (name) =>
      (entityOf ??= resolveEntities(overview.team.hidden, {
        language: guidance.settings.language,
        edits: overview.edits,
      }))(name),
    hasProposals: answered.found === found,
  };
}

/** Keeps the view worker supplied. While it works, changes gather and then go to it as one. */
export class ViewStore extends Store<Answered> {
  private answered: Answered = { marks: new Map(), overview: NO_OVERVIEW, standing: new Set() };
  private latest?: Sources;
  private sent?: Sources;
  private isBusy = false;
  private updatedMs = 0;
  private tookMs = 0;

  constructor(private readonly ask: (request: ViewRequest) => Promise<ViewReply>) {
    super(() => this.answered);
  }

  update(sources: Sources): void {
    this.latest = sources;
    this.updatedMs = performance.now();
    if (!this.isBusy) void this.catchUp();
  }

  /** On a small machine the worker would take the processor from a run of key presses. */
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
      const standing = new Set(sources.standing);
      const reply = await this.ask({
        inputs: Object.fromEntries(
          INPUTS.filter((key) => sources[key] !== before?.[key]).map((key) => [key, sources[key]]),
        ),
        added: sources.standing.filter((each) => !this.answered.standing.has(each)),
        removed: [...this.answered.standing]
          .filter((each) => !standing.has(each))
          .map(({ id }) => id),
      });
      this.tookMs = before ? performance.now() - startMs : 0;
      this.answered =
        'error' in reply
          ? { ...this.answered, standing, error: reply.error }
          : {
              marks: new Map([...this.answered.marks, ...reply.marks]),
              overview: reply.overview ?? this.answered.overview,
              standing,
              found: sources.found,
            };
      this.changed();
    }
    this.isBusy = false;
  }
}
