import { Store } from '@/lib/collab/store';
import { distance } from '@/lib/model/box';
import type { MaskDecision } from '@/lib/model/decision';
import { InputError, messageOf } from '@/lib/model/errors';
import type { Box } from '@/lib/model/mask';
import { counted } from '@/lib/text/plural';
import type { HandSide } from '@/lib/video/tracking/search';
import { isTracked, type TrackedKind, trackMask } from '@/lib/video/tracking/track-mask';
import { nearestIn, type Trail } from '@/lib/video/tracking/trails';
import { apiUrl } from '../../api/client';
import { isEditable } from '../../decisions/media-edits';
import { isOpenMask, selectedMask } from '../../decisions/open-masks';
import type { Workspace } from '../../workspace/context';
import { goToTimed } from '../../workspace/navigation';
import { searchInWorker } from './search-in-worker';

type Trackable = MaskDecision & { covers: TrackedKind };

export interface TrackingState {
  /** Set while it runs. */
  progress?: number;
  /** Set while it waits to be told who is meant. */
  question?: { trackId: string; people: Trail[]; answer(person: Trail): void };
  error?: string;
}

/**
 * A face within this many face widths of where a speaker was last picked is taken for that speaker.
 */
const SAME_SEAT = 1;

export function canTrack(workspace: Workspace, mask: MaskDecision): mask is Trackable {
  const isReady = workspace.document.tracks.some(
    ({ id, status }) => id === mask.trackId && status === 'done',
  );
  const isMine = isOpenMask(mask) ? mask.cause !== 'tracking' : isEditable(workspace, mask);
  return workspace.canDecide && isReady && isMine && isTracked(mask.covers);
}

/** Tracks masks one after another, and puts each into the person's layer to be confirmed. */
export class Tracker extends Store<TrackingState> {
  private now: TrackingState = {};
  private running?: AbortController;
  /** Where each speaker was last picked in each view, so that nobody is asked a hundred times. */
  private readonly seats = new Map<string, Box>();
  /** The dominant hands that were chosen on this page and that the server has not yet confirmed. */
  private readonly hands = new Map<string, HandSide>();

  constructor() {
    super(() => this.now);
  }

  dominantHand({ document }: Workspace, speaker = ''): HandSide {
    return this.hands.get(speaker) ?? (document.leftHanded?.includes(speaker) ? 'left' : 'right');
  }

  /** Remembers a choice of hand until the server has it. Offline that is until the page is left. */
  holdDominantHand(speaker: string, hand: HandSide | undefined): void {
    if (hand) this.hands.set(speaker, hand);
    else this.hands.delete(speaker);
    this.show({ ...this.now });
  }

  async track(workspace: Workspace, masks: readonly MaskDecision[]): Promise<void> {
    const wanted = masks.filter((mask) => canTrack(workspace, mask));
    if (this.running || wanted.length === 0) return;
    const { signal } = (this.running = new AbortController());
    const failures: string[] = [];
    try {
      for (const [at, mask] of wanted.entries()) {
        const report = (done: number): void => this.show({ progress: (at + done) / wanted.length });
        report(0);
        await this.trackOne(workspace, mask, signal, report).catch((error: unknown) => {
          if (!(error instanceof InputError)) throw error;
          failures.push(error.message);
        });
      }
      const count = wanted.length > 1 ? `${counted(failures.length, 'mask')} not tracked. ` : '';
      this.show({ error: failures[0] && count + failures[0] });
    } catch (error) {
      this.show({ error: signal.aborted ? undefined : `Tracking failed. ${messageOf(error)}` });
    } finally {
      this.running = undefined;
    }
  }

  cancel(): void {
    this.running?.abort();
  }

  private show(state: TrackingState): void {
    this.now = state;
    this.changed();
  }

  private async trackOne(
    workspace: Workspace,
    mask: Trackable,
    signal: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<void> {
    const { session, document, select } = workspace;
    const track = document.tracks.find(({ id }) => id === mask.trackId)!;
    const path = await trackMask({
      covers: mask.covers,
      range: mask,
      dominant: this.dominantHand(workspace, mask.speaker),
      aspect: track.width! / track.height!,
      runSearch: searchInWorker(apiUrl(`/tracks/${track.id}/media`), signal),
      choose: (people) => this.choose(workspace, mask, people, signal),
      onProgress,
    });
    if (!isOpenMask(mask) && !workspace.currentView().masks.some(({ id }) => id === mask.id))
      throw new InputError('The mask was changed while it was being tracked. Track it again.');
    const [made] = session.decide(
      [{ ...mask, ...path, unconfirmed: true }],
      isOpenMask(mask) ? [] : [mask.id],
    );
    select((target) => (target === mask.id ? made!.id : target));
  }

  /**
   * Finds out which of several people is meant, by their seat or by asking. An existing mask always
   * asks, since tracking it again is how the user picks another person.
   */
  private async choose(
    workspace: Workspace,
    mask: MaskDecision,
    people: Trail[],
    signal: AbortSignal,
  ): Promise<Trail> {
    const key = `${mask.trackId} ${mask.speaker}`;
    const placeOf = (person: Trail): Box => nearestIn(person, mask.start)[1];
    const seat = isOpenMask(mask) && mask.speaker ? this.seats.get(key) : undefined;
    const seated = people.filter((each) => seat && distance(placeOf(each), seat, seat) < SAME_SEAT);
    if (seated.length === 1) return seated[0]!;

    workspace.playhead.pause();
    goToTimed(workspace, mask);
    const { progress } = this.now;
    const person = await new Promise<Trail>((answer, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      this.show({ progress, question: { trackId: mask.trackId, people, answer } });
    });
    this.show({ progress });
    this.seats.set(key, placeOf(person));
    return person;
  }
}

export function trackSelected(workspace: Workspace, tracker: Tracker): void {
  const mask = selectedMask(workspace);
  if (mask) void tracker.track(workspace, [mask]);
}

export function trackAllOpen(workspace: Workspace, tracker: Tracker): void {
  void tracker.track(workspace, workspace.openMasks);
}
