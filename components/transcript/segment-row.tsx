import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import type { Edit } from '@/lib/model/mention';
import { contains, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { formatTime } from '../ui/format';
import { isWithheld, type Mark, needsReview } from '../view/view';
import styles from './transcript.module.css';

const SHORT_NAMES = new Map(
  Object.entries({ person: 'name', organisation: 'org', identifier: 'id', occupation: 'job' }),
);

/** What others do here: a colleague's selection, with their name, or an open comment. */
interface Pointer extends Range {
  by?: string;
}

interface SegmentRowProps {
  segment: Segment;
  label: string;
  marks?: readonly Mark[];
  selected?: Range;
  pointers?: readonly Pointer[];
  /** Whether the playhead is in it. */
  current: boolean;
  /** Given to show the text as it will be released, beside the original. */
  edits?: readonly Edit[];
  /** Whether the document's text has no times or speakers to make room for. */
  isPlain: boolean;
  onSeek(time: number): void;
}

function tagOf(mark: Mark): string | undefined {
  const { state, category } = mark;
  if (state === 'corrected') return undefined;
  if (state === 'kept') return 'KEPT';
  const name = isWithheld(mark)
    ? 'WITHHELD'
    : (SHORT_NAMES.get(category) ?? category).toUpperCase();
  if (state === 'disputed') return `${name} · DISPUTED`;
  if (needsReview(mark)) return `${name} · CHECK`;
  if (mark.unsure) return `${name} · LISTEN`;
  return state === 'proposed' ? `${name}?` : name;
}

/** The text, cut wherever a mark, the selection or a pointer starts or ends. */
function pieces({
  segment: { text },
  marks = [],
  selected,
  pointers = [],
}: SegmentRowProps): ReactNode[] {
  const edges = [...marks, ...pointers, ...(selected ? [selected] : [])].flatMap(
    ({ start, end }) => [start, end],
  );
  const cuts = [...new Set([0, text.length, ...edges])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => {
    const piece = { start: cuts[at]!, end };
    const mark = marks.find((each) => contains(each, piece));
    const pointing = pointers.filter((each) => contains(each, piece));
    const isSelected = selected && contains(selected, piece);
    const words = text.slice(piece.start, end);
    if (!mark && !isSelected && pointing.length === 0) return words;
    return (
      <span
        key={piece.start}
        className={styles.piece}
        data-start={piece.start}
        data-state={mark?.state}
        data-category={mark?.category}
        data-tag={mark?.end === end ? tagOf(mark) : undefined}
        data-by={pointing.find(({ by, start }) => by && start === piece.start)?.by}
        data-commented={pointing.some(({ by }) => !by) || undefined}
        aria-current={isSelected || undefined}
      >
        {words}
      </span>
    );
  });
}

function released({ segment: { text }, marks = [], edits = [] }: SegmentRowProps): ReactNode[] {
  let at = 0;
  const replaced = edits.flatMap(({ start, end, replacement }) => {
    const mark = marks.find(({ edit }) => edit?.start === start);
    const before = text.slice(at, start);
    at = end;
    return [
      before,
      <ins key={start} data-category={mark?.category ?? 'other'} title={mark?.edit?.doubt}>
        {replacement}
      </ins>,
    ];
  });
  return [...replaced, text.slice(at)];
}

export const SegmentRow = memo(function SegmentRow(props: SegmentRowProps): ReactNode {
  const { segment, label, current, edits, isPlain, onSeek } = props;
  const { id, time, parentId, hidden, corrects } = segment;
  const isMinor = parentId || hidden || corrects;
  return (
    <div
      className={clsx(
        styles.row,
        isMinor && styles.minor,
        edits && styles.withPreview,
        isPlain && !isMinor && styles.plain,
      )}
      aria-current={current || undefined}
    >
      {time && !isMinor && (
        <button className={styles.time} tabIndex={-1} onClick={() => onSeek(time.start)}>
          {formatTime(time.start)}
        </button>
      )}
      <span className={styles.speaker} title={label}>
        {label}
      </span>
      <p className={styles.text} dir="auto" data-segment={id}>
        {pieces(props)}
      </p>
      {edits && !corrects && (
        <p className={clsx(styles.text, styles.preview)} dir="auto" data-preview>
          {released(props)}
        </p>
      )}
    </div>
  );
});
