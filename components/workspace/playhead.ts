import type { TrackView } from '@/lib/model/api';
import type { Range } from '@/lib/model/range';

/** A media element is put back in step with the playhead once it is this far off. */
const MAX_DRIFT_SECONDS = 0.15;
const DEFAULT_FRAME_RATE = 25;

interface Player {
  element: HTMLMediaElement;
  track: TrackView;
}

/** The part of the document's timeline that a track covers. */
export function extentOf({ offset, duration }: TrackView): Range {
  return { start: -offset, end: duration - offset };
}

/**
 * The current time on the document's timeline, shared by the transcript, the waveform and the media
 * elements. During playback the element that is heard sets the time and the others follow, since a
 * jump in sound is worse than one in the picture.
 */
export class Playhead {
  time: number;
  playing = false;
  rate = 1;
  /** What is played again and again, until a pause or a seek. */
  loop?: Range;
  private players: Player[] = [];
  private readonly listeners = new Set<() => void>();
  private stopAt = Infinity;
  private lastTickMs = 0;
  private frame = 0;

  constructor(readonly extent: Range) {
    this.time = this.within(0);
  }

  /**
   * Calls `listener` whenever the time or the state changes. Returns a function that unsubscribes.
   */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get frameSeconds(): number {
    const picture = this.players.find(({ track }) => track.frameRate);
    return 1 / (picture?.track.frameRate ?? DEFAULT_FRAME_RATE);
  }

  /** Makes a media element follow the playhead. Returns a function that detaches it. */
  attach(element: HTMLMediaElement, track: TrackView, heard: boolean): () => void {
    const player = { element, track };
    element.muted = !heard;
    this.players = heard ? [player, ...this.players] : [...this.players, player];
    const listening = new AbortController();
    const { signal } = listening;
    // A tab in the background gets no animation frames.
    element.addEventListener('timeupdate', () => this.playing && this.tick(), { signal });
    // The keyboard's media keys pause the element itself.
    element.addEventListener(
      'pause',
      () => element.paused && this.shouldPlay(player) && this.pause(),
      { signal },
    );
    this.align(player, 0);
    return () => {
      listening.abort();
      element.pause();
      this.players = this.players.filter((each) => each !== player);
    };
  }

  seek(time: number): void {
    this.time = this.within(time);
    this.stopAt = Infinity;
    this.loop = undefined;
    this.publish(0);
  }

  /** Plays on from here, or just `range`. */
  play(range?: Range, loop = false): void {
    if (range) this.seek(range.start);
    else if (this.time >= this.extent.end) this.seek(this.extent.start);
    this.stopAt = range?.end ?? Infinity;
    this.loop =
      loop && range && range.start < Math.min(range.end, this.extent.end) ? range : undefined;
    this.playing = true;
    this.lastTickMs = performance.now();
    this.tick();
  }

  pause(): void {
    this.playing = false;
    this.loop = undefined;
    cancelAnimationFrame(this.frame);
    this.publish(0);
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  stepFrames(count: number): void {
    this.pause();
    this.seek(this.time + count * this.frameSeconds);
  }

  setRate(rate: number): void {
    this.rate = rate;
    this.publish(MAX_DRIFT_SECONDS);
  }

  private within(time: number): number {
    return Math.max(this.extent.start, Math.min(this.extent.end, time));
  }

  private shouldPlay({ element, track }: Player): boolean {
    const { start, end } = extentOf(track);
    return (
      this.playing && !element.ended && !element.error && this.time >= start && this.time < end
    );
  }

  private readonly tick = (): void => {
    const nowMs = performance.now();
    const leader = this.players.find((player) => !player.element.paused && this.shouldPlay(player));
    // Where no track covers the time, it runs by the clock.
    const time = leader
      ? leader.element.currentTime - leader.track.offset
      : this.time + ((nowMs - this.lastTickMs) / 1000) * this.rate;
    this.lastTickMs = nowMs;
    const end = Math.min(this.stopAt, this.extent.end);
    this.time = Math.min(time, end);
    if (time >= end && !this.loop) return this.pause();
    if (time >= end) {
      this.time = this.within(this.loop!.start);
      this.publish(0);
    }
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(this.tick);
    this.publish(MAX_DRIFT_SECONDS);
  };

  private align(player: Player, toleranceSeconds: number): void {
    const { element, track } = player;
    const wanted = Math.max(0, Math.min(track.duration, this.time + track.offset));
    const mayJump = toleranceSeconds === 0 || !element.seeking;
    if (mayJump && Math.abs(element.currentTime - wanted) > toleranceSeconds)
      element.currentTime = wanted;
    if (element.playbackRate !== this.rate) element.playbackRate = this.rate;
    if (!this.shouldPlay(player)) element.pause();
    // `play()` rejects when a pause interrupts it. A file that cannot play fires its own error
    // event.
    else if (element.paused) element.play().catch(() => {});
  }

  private publish(toleranceSeconds: number): void {
    for (const player of this.players) this.align(player, toleranceSeconds);
    for (const listener of this.listeners) listener();
  }
}
