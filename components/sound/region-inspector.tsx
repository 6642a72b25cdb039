import type { ReactNode } from 'react';
import type { RegionDecision } from '@/lib/model/decision';
import { indexOf } from '@/lib/model/segment-index';
import type { TimedDecision } from '../decisions/changes';
import { isEditable, setEdgeToPlayhead, setTimes } from '../decisions/media-edits';
import { Opinions, VerdictButtons } from '../decisions/opinions';
import { Button } from '../ui/button';
import { CommitInput } from '../ui/field';
import { capitalised, formatSpan, formatTime, parseTime } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf } from '../workspace/navigation';
import { ListenButtons, StandInChoice } from './controls';
import { setStandIn } from './placing';
import styles from '../document/document.module.css';

const EDGE_KEYS = { start: '[', end: ']' };

export function Edge({ timed, edge }: { timed: TimedDecision; edge: 'start' | 'end' }): ReactNode {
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

export function TimedInspector({ timed }: { timed: RegionDecision }): ReactNode {
  const workspace = useWorkspace();
  const editable = isEditable(workspace, timed);
  const spoken = timed.mention && indexOf(workspace.content).textOf(timed.mention);
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2>Audio region</h2>
        <p className="muted">
          {formatSpan(documentTimeOf(workspace, timed))}
          {timed.verdict === 'keep' && '. It can stay as it is.'}
          {spoken &&
            timed.verdict === 'hide' &&
            `. It stands for “${spoken}”: listen to be sure that it covers all of it.`}
        </p>
      </div>
      {editable && (
        <Row>
          <Edge timed={timed} edge="start" />
          <Edge timed={timed} edge="end" />
        </Row>
      )}
      <ListenButtons />
      {editable && (
        <StandInChoice
          chosen={timed.sound}
          onChoose={(sound) => setStandIn(workspace, timed, sound)}
        />
      )}
      <VerdictButtons subject={{ timed }} />
      <Opinions subject={{ timed }} />
    </Stack>
  );
}
