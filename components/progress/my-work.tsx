import { ArrowRight } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import type { DocumentView, ProjectView } from '@/lib/model/api';
import type { Task } from '@/lib/model/progress';
import { counted } from '@/lib/text/plural';
import { useApi } from '../api/client';
import { Button, LinkButton } from '../ui/button';
import { Item, List, Section } from '../ui/layout';
import { Due } from './due';

const SHOWN_AT_FIRST = 5;

function useTasks(projectId: string | false): Task[] {
  return (
    useApi<{ items: Task[] }>(projectId ? `/projects/${projectId}/my-work` : null).data?.items ?? []
  );
}

function NextLink({ task }: { task?: Task }): ReactNode {
  if (!task) return null;
  return (
    <LinkButton href={`/document/?id=${task.documentId}`} title={task.fileName}>
      Next document <ArrowRight />
    </LinkButton>
  );
}

/** Links to the user's next assigned document, once this one is finished. */
export function NextDocument({
  document: { id, projectId, finished },
}: {
  document: DocumentView;
}): ReactNode {
  const tasks = useTasks(finished && projectId);
  return <NextLink task={tasks.find((task) => !task.finished && task.documentId !== id)} />;
}

/** The documents that are assigned to this person, what is due first at the top. */
export function MyWork({ project }: { project: ProjectView }): ReactNode {
  const tasks = useTasks(project.can.includes('layer.write') && project.id);
  const [showsAll, setShowsAll] = useState(false);
  if (tasks.length === 0) return null;
  const open = tasks.filter(({ finished }) => !finished);
  const shown = showsAll ? open : open.slice(0, SHOWN_AT_FIRST);
  return (
    <Section title="My work" actions={<NextLink task={open[0]} />}>
      <p className="muted">
        You have finished {tasks.length - open.length} of your {counted(tasks.length, 'document')}.
      </p>
      {open.length > 0 && (
        <List>
          {shown.map((task) => (
            <Item
              key={task.documentId}
              title={<Link href={`/document/?id=${task.documentId}`}>{task.fileName}</Link>}
              detail={`${counted(task.words, 'word')} · ${task.begun ? 'begun' : 'not begun'}`}
            >
              <Due {...task} />
            </Item>
          ))}
        </List>
      )}
      {shown.length < open.length && (
        <Button onClick={() => setShowsAll(true)}>Show all {open.length}</Button>
      )}
    </Section>
  );
}
