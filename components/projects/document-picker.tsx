import type { ReactNode } from 'react';
import type { DocumentView } from '@/lib/model/api';
import { Checkbox } from '../ui/field';
import { Stack } from '../ui/layout';
import styles from './document-picker.module.css';

interface DocumentPickerProps {
  documents: readonly DocumentView[];
  chosen: readonly string[];
  onChange(ids: string[]): void;
}

export function DocumentPicker({ documents, chosen, onChange }: DocumentPickerProps): ReactNode {
  const ids = documents.map(({ id }) => id);
  const set = (some: string[], checked: boolean): void =>
    onChange([...chosen.filter((id) => !some.includes(id)), ...(checked ? some : [])]);
  return (
    <Stack gap={1} className={styles.picker} role="group" aria-label="Documents">
      {documents.length > 2 && (
        <Checkbox
          checked={ids.every((id) => chosen.includes(id))}
          onChange={({ target }) => set(ids, target.checked)}
        >
          <strong>All documents</strong>
        </Checkbox>
      )}
      {documents.map(({ id, fileName }) => (
        <Checkbox
          key={id}
          checked={chosen.includes(id)}
          onChange={({ target }) => set([id], target.checked)}
        >
          {fileName}
        </Checkbox>
      ))}
    </Stack>
  );
}
