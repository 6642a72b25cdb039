import type { ReactNode } from 'react';
import { SOUNDS, type StandIn } from '@/lib/model/sound';
import { capitalised } from '@/lib/text/words';
import { Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { useExcerptPlayer, useExcerptPlayerState } from './excerpt-player-context';
import { listen } from './listening';

/**
 * Buttons to hear the selection as released and as it is. Pressing one while the other plays
 * switches in mid-play.
 */
export function ListenButtons(): ReactNode {
  const workspace = useWorkspace();
  const player = useExcerptPlayer();
  const { version, playing } = useExcerptPlayerState();
  return (
    <Row gap={1} role="group" aria-label="Listen">
      <Chip
        aria-pressed={!!playing && version === 'released'}
        onClick={() => listen(workspace, player, 'released')}
      >
        Hear as released <Kbd>A</Kbd>
      </Chip>
      <Chip
        aria-pressed={!!playing && version === 'original'}
        onClick={() => listen(workspace, player, 'original')}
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
  const { sound: usual = 'hum' } = useWorkspace().projectData.scheme;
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
