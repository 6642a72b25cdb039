import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { contains, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { formatTime } from '../ui/format';
import type { Mark } from '../workspace/view';
import styles from './transcript.module.css';

const SHORT_NAMES: Record<string, string> = {
  person: 'name',
  organisation: 'org',
  identifier: 'id',
  occupation: 'job',
};

function tagOf({ state, category }: Mark): string {
  if (state === 'kept') return 'KEPT';
  const name = (
    Object.hasOwn(SHORT_NAMES, category) ? SHORT_NAMES[category]! : category
  ).toUpperCase();
  if (state === 'disputed') return `${name} · DISPUTED`;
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

interface SegmentRowProps {
  segment: Segment;
  label: string;
  marks?: readonly Mark[];
  selected?: Range;
  /** Whether the playhead is in it. */
  current: boolean;
  onSeek(time: number): void;
}

export const SegmentRow = memo(function SegmentRow({
  segment,
  label,
  marks = [],
  selected,
  current,
  onSeek,
}: SegmentRowProps): ReactNode {
  const { id, text, time, parentId, hidden } = segment;
  return (
    <div
      className={clsx(styles.row, (parentId || hidden) && styles.minor)}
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
    </div>
  );
});
