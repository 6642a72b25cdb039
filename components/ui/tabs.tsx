import type { ReactNode } from 'react';
import styles from './tabs.module.css';

interface TabsProps<T extends string> {
  label: string;
  /** The title of each tab, by its key. */
  tabs: Record<T, string>;
  current: T;
  onChange(tab: NoInfer<T>): void;
}

export function Tabs<T extends string>({
  label,
  tabs,
  current,
  onChange,
}: TabsProps<T>): ReactNode {
  return (
    <div className={styles.tabs} role="group" aria-label={label}>
      {(Object.keys(tabs) as T[]).map((tab) => (
        <button
          key={tab}
          type="button"
          aria-pressed={tab === current}
          onClick={() => onChange(tab)}
        >
          {tabs[tab]}
        </button>
      ))}
    </div>
  );
}
