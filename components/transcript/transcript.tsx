import {
  defaultRangeExtractor,
  type Range as RowRange,
  useVirtualizer,
} from '@tanstack/react-virtual';
import {
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { groupBy } from '@/lib/model/group-by';
import type { Edit, TextRange } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { analysisTiers } from '@/lib/model/tiers';
import { foldCorrections } from '@/lib/plan/corrections';
import { UndoStatus } from '../decisions/undo-status';
import { editsOf } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { timeOfText } from '../workspace/navigation';
import { useThreads } from '../workspace/threads';
import { usePlayhead } from '../workspace/use-playhead';
import { usePresent } from '../workspace/use-present';
import { labeller, rowFinder } from './rows';
import { SegmentRow } from './segment-row';
import { SpokenWord } from './spoken-word';
import { timedWordsOf, wordAt } from './timed-words';
import { Toolbar } from './toolbar';
import { usePicking } from './use-picking';
import styles from './transcript.module.css';

const ROW_ESTIMATE_PIXELS = 40;
/** The text before and after a mention that stays in view. */
const CONTEXT_PIXELS = 96;
const ROWS_BEYOND_VIEW = 6;
/** A row counts as read once it has stood on the screen this long. */
const READ_MS = 1500;
const NO_EDITS: readonly Edit[] = [];

export function Transcript(): ReactNode {
  const workspace = useWorkspace();
  const { source, content, view, selection, playhead, session, user } = workspace;
  const { times, recordings, sound } = workspace;
  const [tiersOff, setTiersOff] = useState(() => analysisTiers(content));
  const [withPreview, setWithPreview] = useState(false);
  const first = selection?.ranges?.[0];
  // A selected row is shown even if its tier is off, since nobody should decide on text that they
  // cannot see.
  const exceptions = (selection?.ranges ?? [])
    .map(({ segmentId }) => segmentId)
    .filter((id) => tiersOff.includes(indexOf(content).get(id)?.tier ?? ''))
    .join('\n');
  const isShown = useMemo(() => {
    const excepted = new Set(exceptions.split('\n'));
    return ({ id, hidden, tier }: Segment) =>
      hidden || excepted.has(id) || !tiersOff.includes(tier);
  }, [tiersOff, exceptions]);
  const rows = useMemo(() => content.segments.filter(isShown), [content, isShown]);
  const labelOf = useMemo(() => labeller(content), [content]);
  const firstHidden = useMemo(() => rows.findIndex(({ hidden }) => hidden), [rows]);
  const rowAt = useMemo(() => rowFinder(rows), [rows]);
  const aligned = times.sourceFor(recordings.find(({ id }) => id === sound?.id));
  const words = useMemo(() => timedWordsOf(rows, aligned), [rows, aligned]);
  const current = usePlayhead(({ time }) => wordAt(words, time)?.row ?? rowAt(time));

  const isPlain = useMemo(
    () => rows.every((row) => row.hidden || row.corrects || (!row.time && !labelOf(row))),
    [rows, labelOf],
  );
  const released = useMemo(
    () =>
      withPreview &&
      groupBy(foldCorrections(content, view.marks.flatMap(editsOf)), ({ segmentId }) => segmentId),
    [withPreview, content, view],
  );
  const pointers = groupBy(
    [
      ...usePresent().flatMap(({ id, name, selection }) =>
        selection && id !== user.id ? { ...selection, by: name } : [],
      ),
      ...useThreads().flatMap(({ range, resolved }) => (range && !resolved ? range : [])),
    ],
    ({ segmentId }) => segmentId,
  );

  const scroller = useRef<HTMLDivElement>(null);
  const { onMouseDown, draggedFrom, isPicked } = usePicking(isShown);
  const rangeExtractor = useCallback(
    (range: RowRange) => {
      const held = draggedFrom ? rows.findIndex(({ id }) => id === draggedFrom) : -1;
      const drawn = defaultRangeExtractor(range);
      return held < 0 || drawn.includes(held) ? drawn : [...drawn, held].sort((a, b) => a - b);
    },
    [rows, draggedFrom],
  );
  const virtualiser = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((at: number) => rows[at]!.id, [rows]),
    estimateSize: () => ROW_ESTIMATE_PIXELS,
    rangeExtractor,
    overscan: ROWS_BEYOND_VIEW,
    scrollPaddingStart: CONTEXT_PIXELS,
    scrollPaddingEnd: CONTEXT_PIXELS,
  });

  const { startIndex = 0, endIndex = -1 } = virtualiser.range ?? {};
  useEffect(() => {
    const timer = setTimeout(() => {
      if (document.hidden) return;
      const read = session.readProgress.getState();
      const shown = rows.slice(startIndex, endIndex + 1).map((row) => source.segments.indexOf(row));
      const fresh = shown.filter((at) => at >= 0 && !read.has(at));
      if (fresh.length > 0) session.markRead(fresh);
    }, READ_MS);
    return () => clearTimeout(timer);
  }, [startIndex, endIndex, rows, source, session]);

  const reveal = useEffectEvent((range: TextRange) => {
    // After a long drag, the page stays where that ended.
    if (isPicked(range)) return;
    // A row may be taller than the page, so it is the selected words that are brought into view.
    const showWords = (): boolean => {
      const selected = scroller.current?.querySelector('[data-segment] [aria-current]');
      selected?.scrollIntoView({ block: 'nearest' });
      return !!selected;
    };
    if (showWords()) return;
    virtualiser.scrollToIndex(
      rows.findIndex(({ id }) => id === range.segmentId),
      { align: 'center' },
    );
    requestAnimationFrame(() => requestAnimationFrame(showWords));
  });
  useEffect(() => first && reveal(first), [first]);
  const followPlayhead = useEffectEvent((row: number) => {
    // Moving to a mention moves the playhead too, and then the mention is what has to be seen.
    const time = first && timeOfText(workspace, first);
    const atSelection =
      time && !playhead.playing && time.start <= playhead.time && playhead.time <= time.end;
    // `SpokenWord` scrolls to the word that is playing, once its row is on the page.
    const isFollowed =
      playhead.playing && wordAt(words, playhead.time) && startIndex <= row && row <= endIndex;
    if (row >= 0 && !atSelection && !isFollowed) virtualiser.scrollToIndex(row);
  });
  // Word times that arrive while someone reads must not take them to another row.
  const followed = useRef(aligned);
  useEffect(() => {
    if (followed.current === aligned) followPlayhead(current);
    followed.current = aligned;
  }, [current, aligned]);

  const seek = useCallback((time: number) => playhead.seek(time), [playhead]);

  return (
    <section className={styles.transcript} aria-label="Transcript">
      <Toolbar
        tiersOff={tiersOff}
        onTiersOff={setTiersOff}
        withPreview={withPreview}
        onPreview={setWithPreview}
      />
      <div ref={scroller} className={styles.scroller} tabIndex={0} onMouseDown={onMouseDown}>
        <div className={styles.rows} style={{ height: virtualiser.getTotalSize() }}>
          {virtualiser.getVirtualItems().map(({ index, key, start }) => {
            const segment = rows[index]!;
            return (
              <div
                key={key}
                ref={virtualiser.measureElement}
                data-index={index}
                className={styles.slot}
                style={{ transform: `translateY(${start}px)` }}
              >
                {index === firstHidden && (
                  <div className={styles.divider}>
                    <h2>Hidden text</h2>
                    <p className="muted small">
                      File names, tier names and other fields go into the export too.
                    </p>
                  </div>
                )}
                <SegmentRow
                  segment={segment}
                  label={labelOf(segment)}
                  marks={view.marksBySegment.get(segment.id)}
                  selected={selection?.ranges?.find(({ segmentId }) => segmentId === segment.id)}
                  current={index === current}
                  pointers={pointers.get(segment.id)}
                  edits={released ? (released.get(segment.id) ?? NO_EDITS) : undefined}
                  isPlain={isPlain}
                  onSeek={seek}
                />
              </div>
            );
          })}
        </div>
      </div>
      <UndoStatus />
      <SpokenWord words={words} scroller={scroller} />
    </section>
  );
}
