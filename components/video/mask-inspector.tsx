import { Diamond, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MaskDecision } from '@/lib/model/decision';
import { IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { formatSpan, formatTime } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { isEditable } from '../workspace/media-edits';
import { documentTimeOf, offsetOf } from '../workspace/navigation';
import { Opinions, VerdictButtons } from '../workspace/opinions';
import { Edge } from '../workspace/timed-inspector';
import { removeKeyframe } from './mask-edits';

function Keyframes({ mask }: { mask: MaskDecision }): ReactNode {
  const workspace = useWorkspace();
  const offset = offsetOf(workspace, mask);
  return (
    <>
      <p className="muted small">
        Move or resize it at another time to set a keyframe. It glides from one to the next.
      </p>
      <Row gap={1} role="group" aria-label="Keyframes">
        {mask.keyframes.map(({ time }) => (
          <Row key={time} gap={1}>
            <Chip onClick={() => workspace.playhead.seek(time - offset)}>
              <Diamond /> {formatTime(time - offset, 2)}
            </Chip>
            {mask.keyframes.length > 1 && (
              <IconButton
                icon={X}
                label={`Remove the keyframe at ${formatTime(time - offset, 2)}`}
                onClick={() => removeKeyframe(workspace, mask, time)}
              />
            )}
          </Row>
        ))}
      </Row>
    </>
  );
}

export function MaskInspector({ mask }: { mask: MaskDecision }): ReactNode {
  const workspace = useWorkspace();
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2>Mask</h2>
        <p className="muted">{formatSpan(documentTimeOf(workspace, mask))}</p>
      </div>
      {isEditable(workspace, mask) && (
        <>
          <Row>
            <Edge timed={mask} edge="start" />
            <Edge timed={mask} edge="end" />
          </Row>
          <Keyframes mask={mask} />
        </>
      )}
      <VerdictButtons subject={{ timed: mask }} />
      <Opinions subject={{ timed: mask }} />
    </Stack>
  );
}
