import type { ReactNode } from 'react';
import type { RegionDecision } from '@/lib/model/decision';
import { indexOf } from '@/lib/model/segment-index';
import { EdgeField } from '../decisions/edge-field';
import { isEditable } from '../decisions/media-edits';
import { Opinions, VerdictButtons } from '../decisions/opinions';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf } from '../workspace/navigation';
import { ListenButtons, StandInChoice } from './controls';
import { setStandIn } from './placing';

export function RegionInspector({ timed }: { timed: RegionDecision }): ReactNode {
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
          <EdgeField timed={timed} edge="start" />
          <EdgeField timed={timed} edge="end" />
        </Row>
      )}
      <ListenButtons />
      {editable && (
        <StandInChoice
          chosen={timed.sound}
          onChoose={(sound) => setStandIn(workspace, timed, sound)}
        />
      )}
      <VerdictButtons selection={{ timed }} />
      <Opinions selection={{ timed }} />
    </Stack>
  );
}
