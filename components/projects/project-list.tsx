'use client';

import { Plus } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { languageName, LANGUAGES } from '@/lib/languages';
import type { ProjectView } from '@/lib/model/api';
import { counted } from '@/lib/text/plural';
import { request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Page } from '../shell/top-bar';
import { useUser } from '../sign-in/session';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';
import { Card, Item, List, Row, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';

export function ProjectList(): ReactNode {
  const { canCreateProjects } = useUser();
  const projects = useApi<{ items: ProjectView[] }>('/projects');
  const router = useRouter();
  const [creating, setCreating] = useState(false);
  const demo = useTask();
  async function create(path: string, fields?: unknown): Promise<void> {
    const { id } = await request<ProjectView>('POST', path, fields);
    router.push(`/project/?id=${id}`);
  }

  return (
    <Page>
      <Stack>
        <Row>
          <h1>Projects</h1>
          <Spacer />
          {canCreateProjects && (
            <>
              <Button disabled={demo.busy} onClick={() => demo.run(() => create('/demo'))}>
                Add the demo project
              </Button>
              <Button variant="primary" onClick={() => setCreating(true)}>
                <Plus /> New project
              </Button>
            </>
          )}
        </Row>
        <Notice tone="error">{demo.error}</Notice>
        <Loaded from={projects}>
          {({ items }) =>
            items.length === 0 ? (
              <Card>
                <EmptyState title="No projects yet">
                  {canCreateProjects
                    ? 'Start a project for your own files, or try Sotto on the demo: a short, fictional interview with sound and video.'
                    : 'Ask a project’s manager for an invitation link.'}
                </EmptyState>
              </Card>
            ) : (
              <List>
                {items.map(({ id, name, language, documentCount, roles }) => (
                  <Item
                    key={id}
                    title={<Link href={`/project/?id=${id}`}>{name}</Link>}
                    detail={`${languageName(language)} · ${counted(documentCount, 'document')}`}
                  >
                    <span className="muted small">{roles.join(', ')}</span>
                  </Item>
                ))}
              </List>
            )
          }
        </Loaded>
      </Stack>
      {creating && (
        <Dialog title="New project" onClose={() => setCreating(false)}>
          <Form action="Create project" onSubmit={(fields) => create('/projects', fields)}>
            <Field label="Name">
              <Input name="name" autoComplete="off" required />
            </Field>
            <Field
              label="Language"
              hint="The language of the transcripts, in which Sotto looks for names."
            >
              <Select name="language">
                {LANGUAGES.filter(({ name }) => name).map(({ tag, name }) => (
                  <option key={tag} value={tag}>
                    {name}
                  </option>
                ))}
              </Select>
            </Field>
          </Form>
        </Dialog>
      )}
    </Page>
  );
}
