import type { ReactNode } from 'react';
import { SOUNDS, type StandIn } from '@/lib/model/sound';
import { Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { capitalised } from '../ui/format';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { useListener, useListening } from './listener-context';
import { listen } from './listening';

/**
 * Buttons to hear the selection as released and as it is. Pressing one while the other plays
 * switches in mid-play.
 */
export function ListenButtons(): ReactNode {
  const workspace = useWorkspace();
  const listener = useListener();
  const { side, playing } = useListening();
  return (
    <Row gap={1} role="group" aria-label="Listen">
      <Chip
        aria-pressed={!!playing && side === 'released'}
        onClick={() => listen(workspace, listener, 'released')}
      >
        Hear as released <Kbd>A</Kbd>
      </Chip>
      <Chip
        aria-pressed={!!playing && side === 'original'}
        onClick={() => listen(workspace, listener, 'original')}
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
