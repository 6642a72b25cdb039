import type { ReactNode } from 'react';
import { isUnderWay, type TrackView } from '@/lib/model/api';
import { refresh } from '../api/client';
import { align } from '../recordings/recording-status';
import { Button } from '../ui/button';
import { Notice, Progress } from '../ui/feedback';
import { Row } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { useWorkspace } from '../workspace/context';

function AlignButton({ track, children }: { track: TrackView; children: ReactNode }): ReactNode {
  const { document, project } = useWorkspace();
  const task = useTask();
  if (!project.can.includes('document.add')) return null;
  const start = (): void =>
    task.run(async () => {
      await align(track);
      await refresh(`/documents/${document.id}`);
    });
  return (
    <>
      <Button disabled={task.busy} onClick={start}>
        {children}
      </Button>
      {task.error && <span role="alert">{task.error}</span>}
    </>
  );
}

/**
 * Shows the progress, failure or poor fit of a recording's alignment, and nothing if it went well.
 */
export function AligningNotice({ track }: { track: TrackView }): ReactNode {
  const { alignment, fileName } = track;
  if (alignment && isUnderWay(alignment)) {
    return (
      <Progress
        value={alignment.status === 'running' ? alignment.progress : undefined}
        label={`Aligning the text with ${fileName}. You can go on working.`}
      />
    );
  }
  if (alignment?.status === 'failed') {
    return (
      <Notice tone="error">
        <Row>
          The text could not be aligned with {fileName}. {alignment.error}
          <AlignButton track={track}>Try again</AlignButton>
        </Row>
      </Notice>
    );
  }
  return (
    <Notice tone="warning">
      {alignment?.fits === false &&
        `This transcript does not seem to belong to ${fileName}: its words were not found there. Check that it is the right recording. If it is, listen to each hidden name.`}
    </Notice>
  );
}

/** Offers to align the recordings that were added before Sotto could. */
export function AligningOffer({ track }: { track: TrackView }): ReactNode {
  return (
    <Notice>
      <Row>
        Sotto can find when each word is spoken in {track.fileName}, and then hums only the names.
        <AlignButton track={track}>Align it</AlignButton>
      </Row>
    </Notice>
  );
}
