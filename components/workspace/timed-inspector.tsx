import { Diamond, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MaskDecision } from '@/lib/model/decision';
import { indexOf } from '@/lib/model/segment-index';
import { Button, IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { CommitInput } from '../ui/field';
import { capitalised, formatSpan, formatTime, parseTime } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import type { TimedDecision } from './changes';
import { useWorkspace } from './context';
import { isEditable, removeKeyframe, setEdgeToPlayhead, setTimes } from './media-edits';
import { documentTimeOf, offsetOf } from './navigation';
import { Opinions, VerdictButtons } from './opinions';
import styles from './workspace.module.css';

const EDGE_KEYS = { start: '[', end: ']' };

function Edge({ timed, edge }: { timed: TimedDecision; edge: 'start' | 'end' }): ReactNode {
  const workspace = useWorkspace();
  return (
    <Row gap={1}>
      <CommitInput
        className={styles.timeInput}
        aria-label={capitalised(edge)}
        value={formatTime(documentTimeOf(workspace, timed)[edge], 2)}
        onCommit={(text) => {
          const time = parseTime(text);
          if (time !== undefined) setTimes(workspace, timed, { [edge]: time });
        }}
      />
      <Button
        variant="quiet"
        shortcut={EDGE_KEYS[edge]}
        onClick={() => setEdgeToPlayhead(workspace, edge)}
      >
        {capitalised(edge)} here
      </Button>
    </Row>
  );
}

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

export function TimedInspector({ timed }: { timed: TimedDecision }): ReactNode {
  const workspace = useWorkspace();
  const editable = isEditable(workspace, timed);
  const spoken =
    timed.kind === 'region' && timed.mention && indexOf(workspace.content).textOf(timed.mention);
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2>{timed.kind === 'mask' ? 'Mask' : 'Audio region'}</h2>
        <p className="muted">
          {formatSpan(documentTimeOf(workspace, timed))}
          {spoken &&
            `. Hummed for “${spoken}”, in place of its utterance: play it (P) to be sure that it covers all of it.`}
        </p>
      </div>
      {editable && (
        <Row>
          <Edge timed={timed} edge="start" />
          <Edge timed={timed} edge="end" />
        </Row>
      )}
      {editable && timed.kind === 'mask' && <Keyframes mask={timed} />}
      <VerdictButtons subject={{ timed }} />
      <Opinions subject={{ timed }} />
    </Stack>
  );
}
