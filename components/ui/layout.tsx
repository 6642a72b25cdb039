import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import styles from './layout.module.css';

type BoxProps = ComponentProps<'div'> & { gap?: 1 | 2 | 3 | 4 | 5 | 6 };

export function Stack({ gap = 3, className, ...props }: BoxProps): ReactNode {
  return (
    <div
      className={clsx(styles.stack, className)}
      style={{ gap: `var(--space-${gap})` }}
      {...props}
    />
  );
}

export function Row({ gap = 2, className, ...props }: BoxProps): ReactNode {
  return (
    <div
      className={clsx(styles.row, className)}
      style={{ gap: `var(--space-${gap})` }}
      {...props}
    />
  );
}

export function Spacer(): ReactNode {
  return <span className={styles.spacer} />;
}

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx(styles.card, className)} {...props} />;
}

/** A titled part of a page, with its actions beside the title. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title}>
      <Stack>
        <Row>
          <h2>{title}</h2>
          <Spacer />
          {actions}
        </Row>
        {children}
      </Stack>
    </section>
  );
}

export function List({ children }: { children: ReactNode }): ReactNode {
  return <ul className={styles.card}>{children}</ul>;
}

interface ItemProps {
  title: ReactNode;
  detail?: ReactNode;
  /** Shown across the whole width, under the rest. */
  below?: ReactNode;
  children?: ReactNode;
}

export function Item({ title, detail, below, children }: ItemProps): ReactNode {
  return (
    <li className={styles.item}>
      <div className={styles.itemText}>
        <div className={styles.itemTitle}>{title}</div>
        <div className="muted small">{detail}</div>
      </div>
      {children}
      {below && <div className={styles.itemBelow}>{below}</div>}
    </li>
  );
}

/** A row of a dense list that leads somewhere. */
export function LineButton(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={styles.line} {...props} />;
}
