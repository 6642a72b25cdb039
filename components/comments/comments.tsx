import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { indexOf } from '@/lib/model/segment-index';
import { counted } from '@/lib/text/plural';
import { Button, IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { Dialog } from '../ui/dialog';
import { CommitInput, Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { formatDate, formatSpan } from '../ui/format';
import { Card, Row, Stack } from '../ui/layout';
import { useWorkspace, type Workspace } from '../workspace/context';
import { goToText, timeOfSelection } from '../workspace/navigation';
import styles from './comments.module.css';
import { type Thread, useThreads } from '../workspace/threads';

const MAX_QUOTE_LENGTH = 40;

function titleOf({ content }: Workspace, { range, time }: Pick<Thread, 'range' | 'time'>): string {
  const quote = range && indexOf(content).textOf(range);
  if (quote)
    return `“${quote.length > MAX_QUOTE_LENGTH ? `${quote.slice(0, MAX_QUOTE_LENGTH)}…` : quote}”`;
  return time ? formatSpan(time) : 'This document';
}

/** Starts a thread on what is selected, or else at the playhead. */
export function CommentDialog({ onClose }: { onClose(): void }): ReactNode {
  const workspace = useWorkspace();
  const { selection, playhead, session, document } = workspace;
  const [about] = useState(() => {
    const now =
      document.tracks.length > 0 ? { start: playhead.time, end: playhead.time } : undefined;
    return { range: selection?.ranges?.[0], time: selection ? timeOfSelection(workspace) : now };
  });
  async function add({ text }: Record<string, FormDataEntryValue>): Promise<void> {
    session.comment({ ...about, text: text as string });
    onClose();
  }
  return (
    <Dialog title={`Comment on ${titleOf(workspace, about)}`} onClose={onClose}>
      <Form action="Add the comment" onSubmit={add}>
        <Field label="Comment" hint="The team sees it. It is in no export.">
          <Input name="text" required autoComplete="off" />
        </Field>
      </Form>
    </Dialog>
  );
}

function ThreadCard({ thread }: { thread: Thread }): ReactNode {
  const workspace = useWorkspace();
  const { session, playhead } = workspace;
  const { id: threadId, range, time, comments, resolved } = thread;
  const title = titleOf(workspace, thread);
  return (
    <Card className={styles.thread} role="group" aria-label={`Thread on ${title}`}>
      <Stack gap={1}>
        <Row>
          <Chip
            onClick={() => (range ? goToText(workspace, range) : time && playhead.seek(time.start))}
          >
            {title}
          </Chip>
          {resolved && <span className="muted small">Resolved</span>}
        </Row>
        {comments.map(({ id, by, at, text }) => (
          <p key={id} title={formatDate(at)}>
            <strong>{by.name}:</strong> {text}
          </p>
        ))}
        <Row gap={1}>
          <CommitInput
            aria-label="Reply"
            placeholder="Reply"
            value=""
            onCommit={(text) => text.trim() && session.comment({ threadId, text })}
          />
          {!resolved && (
            <IconButton
              icon={Check}
              label="Resolve"
              onClick={() =>
                session.comment({ threadId, text: '', resolves: comments.map(({ id }) => id) })
              }
            />
          )}
        </Row>
      </Stack>
    </Card>
  );
}

export function CommentList(): ReactNode {
  const { open } = useWorkspace();
  const threads = useThreads();
  const [showsResolved, setShowsResolved] = useState(false);
  const shown = threads.filter(({ resolved }) => showsResolved || !resolved);
  return (
    <>
      {shown.map((thread) => (
        <ThreadCard key={thread.id} thread={thread} />
      ))}
      <Row>
        <Button variant="quiet" shortcut="C" onClick={() => open('comment')}>
          Comment
        </Button>
        {shown.length < threads.length && (
          <Button variant="quiet" onClick={() => setShowsResolved(true)}>
            Show {counted(threads.length - shown.length, 'resolved thread')}
          </Button>
        )}
      </Row>
    </>
  );
}
