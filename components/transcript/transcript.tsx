import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type MouseEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { Content, Role, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { usePlayhead } from '../timeline/use-playhead';
import { useWorkspace } from '../workspace/context';
import { goToText, markAt } from '../workspace/navigation';
import { pickedText, snappedToWords } from './picked-text';
import { SegmentRow } from './segment-row';
import { Toolbar } from './toolbar';
import styles from './transcript.module.css';

const ROW_ESTIMATE_PIXELS = 40;
/** The text before and after a mention that stays in view. */
const CONTEXT_PIXELS = 96;
const ROWS_BEYOND_VIEW = 12;
const PIECES: readonly Role[] = ['word', 'lemma', 'morpheme', 'sound', 'tag'];

/** Names a row by its speaker, or by its tier where that says more. */
function labeller({ segments }: Content): (segment: Segment) => string {
  const main = segments.filter(({ hidden, parentId }) => !hidden && !parentId);
  const bySpeaker = groupBy(main, ({ speaker }) => speaker);
  const hasOneTier = new Map(
    Array.from(bySpeaker, ([speaker, own]) => [
      speaker,
      own.every(({ tier }) => tier === own[0]!.tier),
    ]),
  );
  const isPlain = main.every(({ tier }) => tier === main[0]!.tier);
  return ({ hidden, parentId, speaker, tier }) => {
    if (hidden || parentId) return tier;
    if (speaker && hasOneTier.get(speaker)) return speaker;
    return isPlain ? '' : tier;
  };
}

/** Tiers that take an utterance apart, a row a piece. Shown unasked, they would bury the text. */
function analysisTiers({ segments }: Content): string[] {
  const isPiece = ({ parentId, role }: Segment): boolean =>
    !!parentId && !!role && PIECES.includes(role);
  return [...groupBy(segments, ({ tier }) => tier)]
    .filter(([, own]) => own.every(isPiece))
    .map(([tier]) => tier);
}

/** The row that is spoken at a time: of several, the one that began last. Else -1. */
function rowAt(rows: readonly Segment[], now: number): number {
  let found = -1;
  rows.forEach(({ time, parentId, hidden }, at) => {
    if (parentId || hidden || !time || now < time.start || now >= time.end) return;
    if (found < 0 || time.start > rows[found]!.time!.start) found = at;
  });
  return found;
}

export function Transcript(): ReactNode {
  const workspace = useWorkspace();
  const { content, view, subject, playhead, select } = workspace;
  const [tiersOff, setTiersOff] = useState(() => analysisTiers(content));
  const [withPreview, setWithPreview] = useState(false);
  const first = subject?.ranges?.[0];
  // What is selected is shown even if its tier is off, since nobody should decide unseen.
  const exception =
    first && tiersOff.includes(indexOf(content).get(first.segmentId)?.tier ?? '')
      ? first.segmentId
      : undefined;
  const rows = useMemo(
    () =>
      content.segments.filter(
        ({ id, hidden, tier }) => hidden || id === exception || !tiersOff.includes(tier),
      ),
    [content, tiersOff, exception],
  );
  const labelOf = useMemo(() => labeller(content), [content]);
  const firstHidden = useMemo(() => rows.findIndex(({ hidden }) => hidden), [rows]);
  const current = usePlayhead(({ time }) => rowAt(rows, time));

  const scroller = useRef<HTMLDivElement>(null);
  const virtualiser = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((at: number) => rows[at]!.id, [rows]),
    estimateSize: () => ROW_ESTIMATE_PIXELS,
    overscan: ROWS_BEYOND_VIEW,
    scrollPaddingStart: CONTEXT_PIXELS,
    scrollPaddingEnd: CONTEXT_PIXELS,
  });

  const reveal = useEffectEvent((range: TextRange) => {
    // A row may be taller than the page, so it is the selected words that are brought into view.
    const showWords = (): boolean => {
      const words = scroller.current?.querySelector('[data-segment] [aria-current]');
      words?.scrollIntoView({ block: 'nearest' });
      return !!words;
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
    const time = first && indexOf(content).get(first.segmentId)?.time;
    const atSelection =
      time && !playhead.playing && time.start <= playhead.time && playhead.time <= time.end;
    if (row >= 0 && !atSelection) virtualiser.scrollToIndex(row);
  });
  useEffect(() => followPlayhead(current), [current]);

  /** A click picks a mark or a word, and a drag whole words. With Alt, a drag is taken as it is. */
  function pick({ target, altKey, button }: MouseEvent): void {
    if (button !== 0 || (target as Element).closest('button')) return;
    const picked = pickedText(scroller.current!);
    const clicked = picked.length === 1 && picked[0]!.start === picked[0]!.end;
    const piece = (target as Element).closest<HTMLElement>('[data-state]');
    const at = Number(piece?.dataset.start);
    const mark = clicked && piece && markAt(workspace, { ...picked[0]!, start: at, end: at + 1 });
    const ranges = picked.flatMap((range) => {
      if (altKey && range.start < range.end) return range;
      const words = snappedToWords(indexOf(content).get(range.segmentId)!, range);
      return words ? { ...range, ...words } : [];
    });
    getSelection()?.removeAllRanges();
    if (mark) goToText(workspace, mark);
    else if (ranges.length === 1) goToText(workspace, ranges[0]!);
    else if (picked.length > 0) select(ranges.length > 0 ? ranges : undefined);
  }
  const seek = useCallback((time: number) => playhead.seek(time), [playhead]);

  return (
    <section className={styles.transcript} aria-label="Transcript">
      <Toolbar
        tiersOff={tiersOff}
        onTiersOff={setTiersOff}
        withPreview={withPreview}
        onPreview={setWithPreview}
      />
      <div ref={scroller} className={styles.scroller} tabIndex={0} onMouseUp={pick}>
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
                  selected={subject?.ranges?.find(({ segmentId }) => segmentId === segment.id)}
                  current={index === current}
                  withPreview={withPreview}
                  onSeek={seek}
                />
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
