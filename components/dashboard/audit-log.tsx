import { type ReactNode, useState } from 'react';
import type { ProjectView } from '@/lib/model/api';
import { AUDIT_ACTIONS, type AuditView } from '@/lib/model/audit';
import { capitalised } from '@/lib/text/words';
import { useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { Select } from '../ui/field';
import { formatDate } from '../ui/format';
import { Row, Spacer, Stack } from '../ui/layout';
import { Download } from './download';
import { type Column, Table } from './table';

const COLUMNS: Column<AuditView>[] = [
  { title: 'When', cell: ({ at }) => formatDate(at) },
  { title: 'Who', cell: ({ actor }) => actor },
  { title: 'What', cell: ({ action }) => action },
  { title: 'Document', cell: ({ document }) => document },
  { title: 'Detail', cell: ({ detail }) => detail },
];

export function AuditLog({ project }: { project: ProjectView }): ReactNode {
  const path = `/projects/${project.id}/audit`;
  const [action, setAction] = useState('');
  /** Where each of the older pages that were opened begins. */
  const [pages, setPages] = useState<string[]>([]);
  const query = new URLSearchParams({
    ...(action && { action }),
    ...(pages[0] && { before: pages[0] }),
  });
  const answer = useApi<{ items: AuditView[]; hasMore: boolean }>(`${path}?${query}`);
  const { items = [], hasMore } = answer.data ?? {};
  return (
    <Stack>
      <Row>
        <Select
          aria-label="Show"
          value={action}
          onChange={({ target }) => {
            setAction(target.value);
            setPages([]);
          }}
        >
          <option value="">Everything</option>
          {Object.entries(AUDIT_ACTIONS).map(([key, wording]) => (
            <option key={key} value={key}>
              {capitalised(wording)}
            </option>
          ))}
        </Select>
        <Spacer />
        <Button disabled={pages.length === 0} onClick={() => setPages(pages.slice(1))}>
          Newer
        </Button>
        <Button disabled={!hasMore} onClick={() => setPages([items.at(-1)!.id, ...pages])}>
          Older
        </Button>
        <Download path={path} />
      </Row>
      <Loaded from={answer}>
        {() =>
          items.length > 0 ? (
            <Table label="Audit log" columns={COLUMNS} rows={items} keyOf={({ id }) => id} />
          ) : (
            <EmptyState title="Nothing of this kind has happened" />
          )
        }
      </Loaded>
    </Stack>
  );
}
