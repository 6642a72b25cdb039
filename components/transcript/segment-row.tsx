import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { contains, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { formatTime } from '../ui/format';
import { type Mark, needsReview } from '../workspace/view';
import styles from './transcript.module.css';

const SHORT_NAMES: Record<string, string> = {
  person: 'name',
  organisation: 'org',
  identifier: 'id',
  occupation: 'job',
};

function tagOf(mark: Mark): string {
  const { state, category } = mark;
  if (state === 'kept') return 'KEPT';
  const name = (
    Object.hasOwn(SHORT_NAMES, category) ? SHORT_NAMES[category]! : category
  ).toUpperCase();
  if (state === 'disputed') return `${name} · DISPUTED`;
  if (needsReview(mark)) return `${name} · CHECK`;
  return state === 'proposed' ? `${name}?` : name;
}

/** The text, cut wherever a mark or the selection starts or ends. */
function pieces(text: string, marks: readonly Mark[], selected?: Range): ReactNode[] {
  const edges = [...marks, ...(selected ? [selected] : [])].flatMap(({ start, end }) => [
    start,
    end,
  ]);
  const cuts = [...new Set([0, text.length, ...edges])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => {
    const piece = { start: cuts[at]!, end };
    const mark = marks.find((each) => contains(each, piece));
    const isSelected = selected && contains(selected, piece);
    const words = text.slice(piece.start, end);
    if (!mark && !isSelected) return words;
    return (
      <span
        key={piece.start}
        className={styles.piece}
        data-start={piece.start}
        data-state={mark?.state}
        data-category={mark?.category}
        data-tag={mark?.end === end ? tagOf(mark) : undefined}
        aria-current={isSelected || undefined}
      >
        {words}
      </span>
    );
  });
}

/** The text as it will be released. */
function released(text: string, marks: readonly Mark[]): ReactNode[] {
  let at = 0;
  const replaced = marks.flatMap(({ edit, category }) => {
    if (!edit) return [];
    const before = text.slice(at, edit.start);
    at = edit.end;
    return [
      before,
      <ins key={edit.start} data-category={category} title={edit.doubt}>
        {edit.replacement}
      </ins>,
    ];
  });
  return [...replaced, text.slice(at)];
}

interface SegmentRowProps {
  segment: Segment;
  label: string;
  marks?: readonly Mark[];
  selected?: Range;
  /** Whether the playhead is in it. */
  current: boolean;
  withPreview: boolean;
  onSeek(time: number): void;
}

export const SegmentRow = memo(function SegmentRow({
  segment,
  label,
  marks = [],
  selected,
  current,
  withPreview,
  onSeek,
}: SegmentRowProps): ReactNode {
  const { id, text, time, parentId, hidden } = segment;
  return (
    <div
      className={clsx(
        styles.row,
        (parentId || hidden) && styles.minor,
        withPreview && styles.withPreview,
      )}
      aria-current={current || undefined}
    >
      {time && !parentId && (
        <button className={styles.time} tabIndex={-1} onClick={() => onSeek(time.start)}>
          {formatTime(time.start)}
        </button>
      )}
      <span className={styles.speaker} title={label}>
        {label}
      </span>
      <p className={styles.text} dir="auto" data-segment={id}>
        {pieces(text, marks, selected)}
      </p>
      {withPreview && (
        <p className={clsx(styles.text, styles.preview)} dir="auto" data-preview>
          {released(text, marks)}
        </p>
      )}
    </div>
  );
});
