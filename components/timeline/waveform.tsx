import {
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { TrackView } from '@/lib/model/api';
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { overlaps, type Range, unionOf } from '@/lib/model/range';
import { isEditable, setTimes } from '../decisions/media-edits';
import { furtherRegions } from '../sound/listening';
import { drawRegion } from '../sound/placing';
import { Notice } from '../ui/feedback';
import type { Mark } from '../view/view';
import { useWorkspace, type Workspace } from '../workspace/context';
import { markAt } from '../workspace/navigation';
import { extentOf } from '../workspace/playhead';
import { usePeaks } from './use-peaks';
import styles from './timeline.module.css';
import { type ShownRegion, WaveformView } from './waveform-view';

/** A track's peaks at their place on the whole timeline, scaled so that the loudest is 1. */
function placed(bytes: Uint8Array, trackStart: number, extent: Range): Float32Array {
  const peaks = new Float32Array(Math.ceil((extent.end - extent.start) * PEAKS_PER_SECOND));
  const first = Math.round((trackStart - extent.start) * PEAKS_PER_SECOND);
  const loudest = bytes.reduce((most, peak) => Math.max(most, peak), 1);
  bytes.forEach((peak, at) => (peaks[first + at] = peak / loudest));
  return peaks;
}

/**
 * With more hummed mentions than this near the visible time, neighbours are drawn as one. They
 * would run together anyway, and slow the page.
 */
const MAX_DERIVED = 300;
const SUGGESTED = 'suggested';

function regionsOf(workspace: Workspace, visible: Range): ShownRegion[] {
  const { view, selection, sound, suggestion } = workspace;
  if (!sound) return [];
  const margin = visible.end - visible.start;
  const near = { start: visible.start - margin, end: visible.end + margin };
  const timeOf = (mark?: Mark): Range[] =>
    typeof mark?.sound === 'object' && overlaps(mark.sound, near) ? [mark.sound] : [];
  let hummed: Range[] = [...view.hidden.flatMap(timeOf), ...furtherRegions(workspace)];
  if (hummed.length > MAX_DERIVED)
    hummed = unionOf(hummed.map(({ start, end }) => ({ start, end: end + margin / MAX_DERIVED })));
  const chosen = selection?.ranges?.flatMap((range) => timeOf(markAt(workspace, range))) ?? [];
  const derived = new Map<string, ShownRegion>();
  for (const range of [...hummed, ...chosen]) {
    const { start, end } = range;
    const id = `derived-${start}-${end}`;
    derived.set(id, { id, start, end, kind: 'derived', selected: chosen.includes(range) });
  }
  const marked = view.regions.map((region): ShownRegion => {
    const { id, start, end } = region;
    return {
      id,
      start,
      end,
      kind: isEditable(workspace, region) ? 'own' : 'colleague',
      selected: selection?.timed === region,
    };
  });
  const suggested = (suggestion ? [suggestion] : []).map(({ start, end }): ShownRegion => {
    return { id: `${SUGGESTED}-${start}-${end}`, start, end, kind: 'suggested', selected: false };
  });
  return [...derived.values(), ...marked, ...suggested];
}

interface WaveformProps {
  track: TrackView;
  ref: Ref<WaveformView | undefined>;
  /** What to zoom to, whenever it changes. */
  closeUp?: Range;
  visible: Range;
  onVisible(range: Range): void;
}

export function Waveform({ track, ref, closeUp, visible, onVisible }: WaveformProps): ReactNode {
  const workspace = useWorkspace();
  const { playhead, canDecide, sound, select, own } = workspace;
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<WaveformView>();
  useImperativeHandle(ref, () => view, [view]);
  const { data: bytes, error } = usePeaks(track);
  const trackStart = extentOf(track).start;
  const peaks = useMemo(
    () => bytes && placed(bytes, trackStart, playhead.extent),
    [bytes, trackStart, playhead],
  );

  const onDrawn = useEffectEvent((range: Range) => drawRegion(workspace, range));
  const onMoved = useEffectEvent((id: string, range: Range) => {
    if (id.startsWith(SUGGESTED)) return workspace.suggest(range);
    const region = own.find((decision) => decision.id === id);
    if (region?.kind === 'region') setTimes(workspace, region, range);
  });
  useEffect(() => {
    if (!peaks) return;
    const opened = new WaveformView(container.current!, peaks, playhead, {
      onDrawn: (range) => onDrawn(range),
      onMoved: (id, range) => onMoved(id, range),
      onPicked: (id) => id.startsWith(SUGGESTED) || select(id),
      onVisible,
    });
    setView(opened);
    return () => opened.close();
  }, [peaks, playhead, select, onVisible]);

  const mayDraw = canDecide && !!sound;
  useEffect(() => view?.allowDrawing(mayDraw), [view, mayDraw]);
  useEffect(() => view?.show(regionsOf(workspace, visible)), [view, workspace, visible]);
  const { start, end } = closeUp ?? {};
  useEffect(() => {
    view?.closeUp(start === undefined || end === undefined ? undefined : { start, end });
  }, [view, start, end]);

  return (
    <>
      <Notice tone="error">{error && `The waveform is missing. ${error.message}`}</Notice>
      <div ref={container} className={styles.waveform} data-testid="waveform" />
    </>
  );
}
