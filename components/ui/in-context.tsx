import type { ReactNode } from 'react';
import type { Range } from '@/lib/model/range';
import styles from './in-context.module.css';

const CONTEXT_CHARACTERS = 70;

/** One line of a concordance: the words in the middle, between what comes before and after. */
export function InContext({
  text,
  range: { start, end },
}: {
  text: string;
  range: Range;
}): ReactNode {
  return (
    <span className={styles.inContext}>
      <span>
        <bdi>{text.slice(Math.max(0, start - CONTEXT_CHARACTERS), start)}</bdi>
      </span>
      <b>{text.slice(start, end)}</b>
      <bdi>{text.slice(end, end + CONTEXT_CHARACTERS)}</bdi>
    </span>
  );
}
