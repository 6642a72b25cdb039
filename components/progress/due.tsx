import type { ReactNode } from 'react';
import { dayOf } from '@/lib/progress/days';
import styles from './progress.module.css';

/** How many minutes this device's clock is ahead of UTC. */
export function aheadMinutes(): number {
  return -new Date().getTimezoneOffset();
}

export function today(): string {
  return dayOf(Date.now(), aheadMinutes());
}

const DAYS = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

export function formatDay(day: string): string {
  return DAYS.format(new Date(day));
}

export function isOverdue({
  dueOn,
  finished,
}: {
  dueOn: string | null;
  finished?: boolean;
}): boolean {
  return !!dueOn && finished === false && dueOn < today();
}

export function Due(props: { dueOn: string | null; finished?: boolean }): ReactNode {
  if (!props.dueOn || props.finished) return null;
  if (!isOverdue(props)) return <span className="muted">due {formatDay(props.dueOn)}</span>;
  return <strong className={styles.overdue}>overdue since {formatDay(props.dueOn)}</strong>;
}
