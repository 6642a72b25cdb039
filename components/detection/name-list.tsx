import { FileUp, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ProjectView } from '@/lib/model/api';
import { CATEGORIES } from '@/lib/model/category';
import { counted } from '@/lib/text/plural';
import { capitalised, fold } from '@/lib/text/words';
import { Loaded } from '../api/loaded';
import { Button, IconButton } from '../ui/button';
import { EmptyState, Notice } from '../ui/feedback';
import { FileButton, Input, Select } from '../ui/field';
import { Card, Item, List, Row, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { useNameList } from './use-detection';

const ROWS_SHOWN = 200;

export function NameList({ project }: { project: ProjectView }): ReactNode {
  const { answer, change } = useNameList(project);
  const { error, run } = useTask();
  const [typed, setTyped] = useState('');
  const [category, setCategory] = useState<string>('person');
  const [imported, setImported] = useState<string>();

  async function importFile(file: File): Promise<void> {
    setImported(undefined);
    const { readNameList } = await import('@/lib/formats/name-list');
    const add = await readNameList(file.name, new Uint8Array(await file.arrayBuffer()));
    await change({ add });
    setImported(`${file.name} has ${counted(add.length, 'name')}.`);
  }

  return (
    <Stack>
      <p className="muted">
        Names on this list are always proposed. Import your participants’ metadata: a name a line,
        or a CSV or XLSX table with the columns name, category and replacement.
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run(() => change({ add: [{ name: typed, category }] }).then(() => setTyped('')));
        }}
      >
        <Row>
          <Input
            aria-label="Name"
            placeholder="Find or add a name"
            required
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Select
            aria-label="Category"
            value={category}
            onChange={({ target }) => setCategory(target.value)}
          >
            {CATEGORIES.map((each) => (
              <option key={each} value={each}>
                {capitalised(each)}
              </option>
            ))}
          </Select>
          <Button type="submit">
            <Plus /> Add
          </Button>
          <Spacer />
          <FileButton accept=".txt,.csv,.tsv,.xlsx" onFile={(file) => run(() => importFile(file))}>
            <FileUp /> Import a list…
          </FileButton>
        </Row>
      </form>
      <Notice tone="error">{error}</Notice>
      <Notice>{imported}</Notice>
      <Loaded from={answer}>
        {({ items }) => {
          const rows = items.filter(({ name }) => fold(name).includes(fold(typed.trim())));
          if (rows.length === 0) {
            return (
              <Card>
                <EmptyState title={typed ? 'Not on the list' : 'The list is empty'}>
                  Add a name above, or import a list.
                </EmptyState>
              </Card>
            );
          }
          return (
            <>
              <List>
                {rows.slice(0, ROWS_SHOWN).map(({ name, category: kind, replacement }) => (
                  <Item
                    key={name}
                    title={name}
                    detail={replacement && `Replaced by “${replacement}”`}
                  >
                    <span className="muted small">{kind ?? 'not a name'}</span>
                    <IconButton
                      icon={X}
                      label={`Remove ${name}`}
                      onClick={() => run(() => change({ remove: [name] }))}
                    />
                  </Item>
                ))}
              </List>
              {rows.length > ROWS_SHOWN && (
                <p className="muted">
                  {counted(rows.length - ROWS_SHOWN, 'more name')}. Type to find one.
                </p>
              )}
            </>
          );
        }}
      </Loaded>
    </Stack>
  );
}
