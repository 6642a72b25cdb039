import { type ReactNode, useSyncExternalStore } from 'react';
import { overlapsText } from '@/lib/model/mention';
import { SOUNDS, type StandIn } from '@/lib/model/sound';
import { ofKind } from '@/lib/plan/standing';
import { Button, Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { capitalised, formatSpan } from '../ui/format';
import { Row } from '../ui/layout';
import { isWithheld, type Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import type { Listening } from './listener';
import { addRegion, listen } from './regions';

const REPLACED: Record<StandIn, string> = { hum: 'Hummed', tone: 'A tone', silence: 'Silent' };

export function useListening(): Listening {
  const { listener } = useWorkspace();
  return useSyncExternalStore(listener.subscribe, listener.getState);
}

/** Either button, pressed while the other plays, goes on from the same moment. */
export function ListenButtons(): ReactNode {
  const workspace = useWorkspace();
  const { side, playing } = useListening();
  return (
    <Row gap={1} role="group" aria-label="Listen">
      <Chip
        aria-pressed={!!playing && side === 'released'}
        onClick={() => listen(workspace, 'released')}
      >
        Hear as released <Kbd>A</Kbd>
      </Chip>
      <Chip
        aria-pressed={!!playing && side === 'original'}
        onClick={() => listen(workspace, 'original')}
      >
        Hear the original <Kbd>Q</Kbd>
      </Chip>
    </Row>
  );
}

export function StandInChoice({
  chosen,
  onChoose,
}: {
  chosen?: StandIn;
  onChoose(sound: StandIn): void;
}): ReactNode {
  const { sound: usual = 'hum' } = useWorkspace().guidance.scheme;
  return (
    <Row gap={1} role="group" aria-label="Heard instead">
      {SOUNDS.map((sound) => (
        <Chip
          key={sound}
          aria-pressed={sound === (chosen ?? usual)}
          onClick={() => onChoose(sound)}
        >
          {capitalised(sound)}
        </Chip>
      ))}
    </Row>
  );
}

/** What becomes of the sound of a hidden mention. */
export function SoundOfMention({ mark }: { mark: Mark }): ReactNode {
  const workspace = useWorkspace();
  const { view, sound, canDecide, suggestion, guidance } = workspace;
  if (!sound) return null;
  if (mark.sound === 'untimed') {
    return (
      <Notice tone="warning">
        The transcript has no time for this, so it can still be heard, and blocks a release.
        {canDecide && ' Drag on the waveform where it is spoken.'}
      </Notice>
    );
  }
  const drawn = ofKind(view.standing, 'region', 'hide').find(
    ({ mention }) => mention && overlapsText(mention, mark),
  );
  const region = mark.sound ?? drawn;
  if (!region) return null;
  const standIn = isWithheld(mark) ? 'silence' : (drawn?.sound ?? guidance.scheme.sound ?? 'hum');
  return (
    <>
      <p className="muted small">
        {REPLACED[standIn]} {formatSpan(region)}
        {suggestion
          ? `: all of its utterance. It may be spoken at ${formatSpan(suggestion)}, dashed on the waveform. That is a guess: drag its edges until you hear nothing of it, then confirm.`
          : '.'}
      </p>
      <ListenButtons />
      {suggestion && (
        <Row>
          <Button shortcut="R" onClick={() => addRegion(workspace)}>
            Confirm the region
          </Button>
        </Row>
      )}
      {canDecide && mark.sound && !suggestion && !isWithheld(mark) && (
        <StandInChoice onChoose={(chosen) => addRegion(workspace, undefined, chosen)} />
      )}
    </>
  );
}
