import { type ReactNode, useState } from 'react';
import type { DeletedName, ProjectView } from '@/lib/model/api';
import { nameKey } from '@/lib/model/entity';
import { counted } from '@/lib/text/plural';
import { fold } from '@/lib/text/words';
import { request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { ConfirmDialog } from '../ui/dialog';
import { EmptyState } from '../ui/feedback';
import { Checkbox, Input } from '../ui/field';
import { formatDate } from '../ui/format';
import { Card, Item, List, Row, Spacer, Stack } from '../ui/layout';

const ROWS_SHOWN = 200;

function Names({
  items,
  letGo,
}: {
  items: DeletedName[];
  letGo(names: DeletedName[]): Promise<unknown>;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [going, setGoing] = useState<DeletedName[]>();
  const rows = items.filter(({ name }) => fold(name).includes(fold(typed.trim())));
  // Only ticked names that match the search are unhidden, so that none goes that the search keeps
  // out of sight.
  const chosen = rows.filter((row) => ticked.has(nameKey(row)));

  function tick(some: readonly DeletedName[], isTicked: boolean): void {
    const next = new Set(ticked);
    for (const row of some) next[isTicked ? 'add' : 'delete'](nameKey(row));
    setTicked(next);
  }

  return (
    <>
      <Row gap={4}>
        <Input
          aria-label="Find a name"
          placeholder="Find a name"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Checkbox
          checked={rows.length > 0 && chosen.length === rows.length}
          disabled={rows.length === 0}
          onChange={({ target }) => tick(rows, target.checked)}
        >
          All {rows.length}
        </Checkbox>
        <Spacer />
        <Button disabled={chosen.length === 0} onClick={() => setGoing(chosen)}>
          Let {chosen.length > 0 ? counted(chosen.length, 'name') : 'names'} go…
        </Button>
      </Row>
      {rows.length === 0 ? (
        <Card>
          <EmptyState title="Not on the list">Type less of the name.</EmptyState>
        </Card>
      ) : (
        <List>
          {rows.slice(0, ROWS_SHOWN).map((row) => (
            <Item
              key={nameKey(row)}
              title={
                <Checkbox
                  checked={ticked.has(nameKey(row))}
                  onChange={({ target }) => tick([row], target.checked)}
                >
                  {row.name}
                </Checkbox>
              }
            >
              <span className="muted small">
                {row.category} · deleted on {formatDate(row.deletedAt)}
              </span>
            </Item>
          ))}
        </List>
      )}
      {rows.length > ROWS_SHOWN && (
        <p className="muted">{counted(rows.length - ROWS_SHOWN, 'more name')}. Type to find one.</p>
      )}
      {going && (
        <ConfirmDialog
          title={`Let ${going.length === 1 ? going[0]!.name : counted(going.length, 'name')} go?`}
          action="Let go"
          onConfirm={() => letGo(going)}
          onClose={() => setGoing(undefined)}
        >
          A name that you let go shows again in the other documents, and in new exports and
          candidates, and the leak check stops looking for it. It stays hidden only if someone hid
          it in a document that is still there. This cannot be undone.
        </ConfirmDialog>
      )}
    </>
  );
}

export function DeletedNames({ project }: { project: ProjectView }): ReactNode {
  const path = `/projects/${project.id}/deleted-names`;
  const answer = useApi<{ items: DeletedName[] }>(path);

  async function letGo(names: readonly DeletedName[]): Promise<void> {
    await request('PATCH', path, {
      remove: names.map(({ name, category }) => ({ name, category })),
    });
    await answer.mutate();
  }

  return (
    <Stack>
      <p className="muted">
        These names were hidden in documents that have been deleted. They stay hidden in the others
        until you let them go, and are deleted with the originals.
      </p>
      <Loaded from={answer}>
        {({ items }) =>
          items.length > 0 ? (
            <Names items={items} letGo={letGo} />
          ) : (
            <Card>
              <EmptyState title="No names from deleted documents">
                When you delete a document, its hidden names are listed here.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
    </Stack>
  );
}
