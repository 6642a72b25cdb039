import type { ReactNode } from 'react';
import { refresh } from '../api/client';
import { Notice } from '../ui/feedback';
import { Row } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { useWorkspace } from '../workspace/context';
import { OffsetField } from '../recordings/offset-field';

/** Lets a manager set the offset of the audio file that is heard. A video has its field under it. */
export function SoundOffset(): ReactNode {
  const { project, document, sound } = useWorkspace();
  const task = useTask();
  if (!sound || sound.hasPicture || !project.can.includes('document.manage')) return null;
  return (
    <Row gap={1} className="muted small">
      <OffsetField
        track={sound}
        task={task}
        onChanged={() => refresh(`/documents/${document.id}`)}
      />
      <Notice tone="error">{task.error}</Notice>
    </Row>
  );
}
