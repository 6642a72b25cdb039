import type { ReactNode } from 'react';
import styles from './dashboard.module.css';

/** A row of figures, each with a title and perhaps a remark. */
export function Tiles({
  tiles,
}: {
  tiles: [title: ReactNode, value: string, remark?: string][];
}): ReactNode {
  return (
    <dl className={styles.tiles}>
      {tiles.map(([title, value, remark], at) => (
        <div key={at}>
          <dt>{title}</dt>
          <dd>
            <strong>{value}</strong>
            {remark && <span className="muted small">{remark}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
