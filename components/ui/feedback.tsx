import clsx from 'clsx';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './feedback.module.css';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

/** Shows nothing without children, so that an error that may be absent can be passed straight. */
export function Notice({
  tone = 'info',
  children,
}: {
  tone?: keyof typeof ICONS;
  children: ReactNode;
}): ReactNode {
  if (!children) return null;
  const Icon = ICONS[tone];
  return (
    <div className={clsx(styles.notice, styles[tone])} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

/** `value` runs from 0 to 1. Without it, the length of the wait is unknown. */
export function Progress({ value, label }: { value?: number; label: string }): ReactNode {
  return (
    <span className={styles.progress}>
      <progress value={value} aria-label={label} />
      {label}
    </span>
  );
}

export function EmptyState({
  title,
  children,
  action,
}: {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className={styles.empty}>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name.split(/\s+/, 2).map(([first]) => first?.toUpperCase());
  return (
    <span className={styles.avatar} role="img" aria-label={name} title={name}>
      {initials.join('')}
    </span>
  );
}
