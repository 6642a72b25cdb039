import { type ReactNode, useEffect, useId, useState } from 'react';
import { Input } from './field';
import { LineButton, Stack } from './layout';
import styles from './picker.module.css';

interface PickerProps<T> {
  label: string;
  query: string;
  onQuery(query: string): void;
  items: readonly T[];
  /** Shown under the field: why the list is empty, or that it is cut short. */
  note?: ReactNode;
  onPick(item: T): void;
  children(item: T): ReactNode;
}

/** A field over a list, in which the arrows move and Enter picks. */
export function Picker<T>({
  label,
  query,
  onQuery,
  items,
  note,
  onPick,
  children,
}: PickerProps<T>): ReactNode {
  const id = useId();
  const [wanted, setWanted] = useState(0);
  const at = Math.min(wanted, items.length - 1);
  useEffect(
    () => void document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' }),
    [id, at],
  );
  return (
    <Stack gap={2}>
      <Input
        role="combobox"
        aria-label={label}
        aria-expanded
        aria-controls={id}
        aria-activedescendant={at >= 0 ? `${id}-${at}` : undefined}
        placeholder={label}
        value={query}
        onChange={({ target }) => {
          onQuery(target.value);
          setWanted(0);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && at >= 0) onPick(items[at]!);
          else if (event.key === 'ArrowDown') setWanted(Math.min(at + 1, items.length - 1));
          else if (event.key === 'ArrowUp') setWanted(Math.max(at - 1, 0));
          else return;
          event.preventDefault();
        }}
      />
      {note && (
        <p className="muted" role="status">
          {note}
        </p>
      )}
      <div id={id} role="listbox" aria-label="Results" className={styles.results}>
        {items.map((item, place) => (
          <LineButton
            key={place}
            id={`${id}-${place}`}
            role="option"
            tabIndex={-1}
            aria-selected={place === at}
            onClick={() => onPick(item)}
          >
            {children(item)}
          </LineButton>
        ))}
      </div>
    </Stack>
  );
}
