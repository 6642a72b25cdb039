import WaveSurfer from 'wavesurfer.js';
import RegionsPlugin, { type Region } from 'wavesurfer.js/plugins/regions';
import TimelinePlugin from 'wavesurfer.js/plugins/timeline';
import { clipped, contains, type Range, shifted, widened } from '@/lib/model/range';
import { afterPaint } from '../ui/after-paint';
import { formatTime } from '../ui/format';
import type { Playhead } from '../workspace/playhead';

const HEIGHT_PIXELS = 80;
const RULER_PIXELS = 16;
/** A longer recording opens zoomed in, so that words can be told apart. */
const FIRST_VIEW_SECONDS = 120;
const MAX_PIXELS_PER_SECOND = 800;
/** Browsers lay out nothing much wider. */
const MAX_WIDTH_PIXELS = 16_000_000;
/** A close-up shows at least this much. */
const CLOSE_UP_SECONDS = 5;
/** The ruler counts from a multiple of this on the document's timeline. */
const RULER_STEP_SECONDS = 10;
const MOVABLE: readonly ShownRegion['kind'][] = ['own', 'suggested'];
const MARKED_COLOUR = 'color-mix(in srgb, var(--accent) 26%, transparent)';

export interface ShownRegion extends Range {
  /**
   * The id changes whenever the region's kind or length does. An offset may move it under the same
   * id.
   */
  id: string;
  kind: 'own' | 'colleague' | 'derived' | 'suggested';
  selected: boolean;
}

/** All times are the document's. */
export interface WaveformEvents {
  onDrawn(range: Range): void;
  onMoved(id: string, range: Range): void;
  onPicked(id: string): void;
  onVisible(range: Range): void;
}

/** Draws the timeline with wavesurfer.js, which here neither plays nor decodes anything. */
export class WaveformView {
  private readonly regions = RegionsPlugin.create();
  private readonly wave: WaveSurfer;
  private readonly shown = new Map<string, { region: Region; start: number }>();
  private readonly closing = new AbortController();
  private readonly origin: number;
  private readonly length: number;
  private wanted: readonly ShownRegion[] = [];
  private wantedCloseUp?: Range;
  private stopDrawing?: () => void;
  /** Where the pointer last went down and up. The plugin adds five pixels to a drag. */
  private readonly dragged = { from: 0, to: 0 };
  private adding = false;
  private ready = false;

  constructor(
    private readonly container: HTMLElement,
    peaks: Float32Array,
    playhead: Playhead,
    private readonly events: WaveformEvents,
  ) {
    const { signal } = this.closing;
    this.origin = playhead.extent.start;
    this.length = playhead.extent.end - this.origin;
    const rulerStart = Math.ceil(this.origin / RULER_STEP_SECONDS) * RULER_STEP_SECONDS;
    const ruler = TimelinePlugin.create({
      height: RULER_PIXELS,
      style: { fontSize: '10px' },
      secondaryLabelOpacity: 1,
      timeOffset: rulerStart - this.origin,
      formatTimeCallback: (seconds) => formatTime(seconds + rulerStart, seconds % 1 ? 1 : 0),
    });
    this.wave = WaveSurfer.create({
      container,
      peaks: [peaks],
      duration: this.length,
      height: HEIGHT_PIXELS,
      minPxPerSec: container.clientWidth / FIRST_VIEW_SECONDS,
      autoCenter: false,
      plugins: [this.regions, ruler],
      ...this.colours(),
    });
    const scroller = this.wave.getWrapper().parentElement!;
    Object.assign(scroller, { tabIndex: 0, role: 'group', ariaLabel: 'Waveform' });
    matchMedia('(prefers-color-scheme: dark)').addEventListener(
      'change',
      () => this.wave.setOptions(this.colours()),
      { signal },
    );

    let drawnTime: number | undefined;
    const follow = (): void => {
      if (!this.ready || signal.aborted || drawnTime === playhead.time) return;
      drawnTime = playhead.time;
      this.wave.setTime(playhead.time - this.origin);
    };
    // A seek redraws the waveform, which is slow, so the transcript is painted first.
    const unsubscribe = playhead.subscribe(() =>
      playhead.playing ? follow() : afterPaint(follow),
    );
    signal.addEventListener('abort', unsubscribe);
    this.wave.on('ready', () => {
      this.ready = true;
      this.show(this.wanted);
      follow();
      this.closeUp(this.wantedCloseUp);
    });
    this.wave.on('interaction', (time) => playhead.seek(time + this.origin));
    this.wave.on('redraw', this.reportVisible);
    this.wave.on('scroll', this.reportVisible);
    this.listenToRegions();
  }

  allowDrawing(allowed: boolean): void {
    this.stopDrawing?.();
    this.stopDrawing = allowed
      ? this.regions.enableDragSelection({ color: MARKED_COLOUR, avoidOverlapping: false })
      : undefined;
  }

  /** Changes only what differs, so that a colleague's decision does not end one's own drag. */
  show(regions: readonly ShownRegion[]): void {
    this.wanted = regions;
    if (!this.ready) return;
    const starts = new Map(regions.map(({ id, start }) => [id, start]));
    for (const [id, { region, start }] of this.shown) {
      if (starts.get(id) !== start && this.shown.delete(id)) region.remove();
    }
    for (const region of regions) {
      const { element } = this.shown.get(region.id)?.region ?? this.add(region);
      element?.part.add(region.kind);
      element?.part.toggle('selected', region.selected);
    }
  }

  zoomBy(factor: number): void {
    if (!this.ready) return;
    const most = Math.min(MAX_PIXELS_PER_SECOND, MAX_WIDTH_PIXELS / this.length);
    this.wave.zoom(Math.min(most, this.pixelsPerSecond() * factor));
  }

  /** Zooms to a range, unless it is in sight and large enough to drag. */
  closeUp(range?: Range): void {
    this.wantedCloseUp = range;
    if (!this.ready || !range) return;
    const { start, end } = clipped(range, { start: this.origin, end: this.origin + this.length });
    const seconds = Math.max(CLOSE_UP_SECONDS, 1.2 * (end - start));
    const shown = this.visible();
    if (
      contains(widened(shown, 1 / this.pixelsPerSecond()), { start, end }) &&
      shown.end - shown.start <= 2 * seconds
    )
      return;
    this.zoomBy((shown.end - shown.start) / seconds);
    const middle = ((start + end) / 2 - this.origin) * this.pixelsPerSecond();
    this.wave.setScroll(middle - this.wave.getWidth() / 2);
  }

  close(): void {
    this.ready = false;
    this.closing.abort();
    this.wave.destroy();
  }

  /** A canvas cannot read the style sheet's colours itself. */
  private colours(): { waveColor: string; progressColor: string; cursorColor: string } {
    const { color, caretColor } = getComputedStyle(this.container);
    return { waveColor: color, progressColor: color, cursorColor: caretColor };
  }

  private pixelsPerSecond(): number {
    return this.wave.getWrapper().clientWidth / this.length;
  }

  private visible(): Range {
    const start = this.origin + this.wave.getScroll() / this.pixelsPerSecond();
    return { start, end: start + this.wave.getWidth() / this.pixelsPerSecond() };
  }

  private readonly reportVisible = (): void => this.events.onVisible(this.visible());

  private add({ id, kind, ...range }: ShownRegion): Region {
    this.adding = true;
    const region = this.regions.addRegion({
      id,
      ...shifted(range, -this.origin),
      drag: MOVABLE.includes(kind),
      resize: MOVABLE.includes(kind),
      color: kind === 'derived' ? 'transparent' : MARKED_COLOUR,
      avoidOverlapping: false,
    });
    this.adding = false;
    this.shown.set(id, { region, start: range.start });
    return region;
  }

  private timeAt({ clientX }: PointerEvent): number {
    const { left, width } = this.wave.getWrapper().getBoundingClientRect();
    return this.origin + this.length * Math.max(0, Math.min(1, (clientX - left) / width));
  }

  private listenToRegions(): void {
    const first = { capture: true, signal: this.closing.signal };
    addEventListener('pointerdown', (event) => (this.dragged.from = this.timeAt(event)), first);
    addEventListener('pointerup', (event) => (this.dragged.to = this.timeAt(event)), first);
    addEventListener('pointercancel', () => (this.dragged.to = this.dragged.from), first);
    this.regions.on('region-created', (region) => {
      if (this.adding) return;
      const { from, to } = this.dragged;
      // The drawn region is removed once the plugin has done with it, and its decision is shown
      // instead.
      queueMicrotask(() => region.remove());
      if (from !== to) this.events.onDrawn({ start: Math.min(from, to), end: Math.max(from, to) });
    });
    this.regions.on('region-updated', (region) =>
      this.events.onMoved(region.id, shifted(region, this.origin)),
    );
    this.regions.on('region-clicked', ({ id }) => this.events.onPicked(id));
  }
}
