import type { ReactNode } from 'react';
import { playSpeech, settleSpeech } from '../decisions/untyped-speech';
import { Button } from '../ui/button';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import type { OpenSpeech } from '../workspace/open-speech';

export function UntypedInspector({ speech }: { speech: OpenSpeech }): ReactNode {
  const workspace = useWorkspace();
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2>Speech that nobody typed</h2>
        <p className="muted">
          {formatSpan(speech)}. The transcript has no words for this, so nothing has looked for
          names in it. To hide only a part, drag over that part on the waveform.
        </p>
      </div>
      <Row>
        {workspace.canDecide && (
          <>
            <Button
              variant="primary"
              shortcut="H"
              onClick={() => settleSpeech(workspace, speech, 'hide')}
            >
              Silence it
            </Button>
            <Button shortcut="K" onClick={() => settleSpeech(workspace, speech, 'keep')}>
              It can stay
            </Button>
          </>
        )}
        <Button variant="quiet" shortcut="P" onClick={() => playSpeech(workspace, speech)}>
          Play again
        </Button>
      </Row>
    </Stack>
  );
}
