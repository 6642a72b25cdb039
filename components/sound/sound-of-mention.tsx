import type { ReactNode } from 'react';
import { isUnderWay } from '@/lib/model/api';
import type { StandIn } from '@/lib/model/sound';
import { placementsOf } from '../decisions/changes';
import { Button, Kbd } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { formatSpan } from '../ui/format';
import { Row } from '../ui/layout';
import { hummedTimeOf, isWhole, isWithheld, type Mark } from '../view/view';
import { useWorkspace, type Workspace } from '../workspace/context';
import { ListenButtons, StandInChoice } from './controls';
import { useExcerptPlayer } from './excerpt-player-context';
import { addRegion, audiblePartOf, HOW_TO_PLACE, mayBeUnspoken, sayNotSpoken } from './placing';

const REPLACED: Record<StandIn, string> = { hum: 'Hummed', tone: 'A tone', silence: 'Silent' };

/** Why a person has to listen to this mention, if they do. */
function doubtAbout({ sound, document, canDecide, suggestion }: Workspace, mark: Mark): string {
  const advice = canDecide && !suggestion ? ` ${HOW_TO_PLACE}` : '';
  if (mark.sound === 'untimed') {
    return sound?.alignment && isUnderWay(sound.alignment)
      ? 'It will be hummed once the recording is aligned.'
      : `No time is known for this, so it can still be heard, and blocks a release.${advice}`;
  }
  const doubt = mark.unsure?.find(({ trackId }) => trackId === sound?.id);
  if (doubt?.likeliest) return 'Sotto is unsure where this is spoken. Listen, then confirm it.';
  if (doubt) return `Sotto did not find this in the recording. Perhaps nobody says it.${advice}`;
  const other = document.tracks.find(({ id }) => id === mark.unsure?.[0]?.trackId);
  return other ? `Sotto is unsure where this is spoken in ${other.fileName}.` : '';
}

function Unspoken({ mark }: { mark: Mark }): ReactNode {
  const { own, session, canDecide } = useWorkspace();
  const mine = placementsOf(mark, own).flatMap(({ id, unspoken }) => (unspoken ? id : []));
  return (
    <>
      <p className="muted small">
        Not spoken, so nothing is hummed.
        {canDecide && mine.length === 0 && ` If it is: ${HOW_TO_PLACE}`}
      </p>
      {mine.length > 0 && (
        <Row>
          <Chip onClick={() => session.decide([], mine)}>It may be spoken after all</Chip>
        </Row>
      )}
    </>
  );
}

/** What becomes of the sound of a hidden mention. */
export function SoundOfMention({ mark }: { mark: Mark }): ReactNode {
  const workspace = useWorkspace();
  const player = useExcerptPlayer();
  const { view, sound, canDecide, suggestion, projectData } = workspace;
  if (!sound) return null;
  const [placed] = placementsOf(mark, view.regions);
  const hummed = hummedTimeOf(mark);
  const region = hummed ?? placed;
  const standIn = isWithheld(mark)
    ? 'silence'
    : (placed?.sound ?? projectData.scheme.sound ?? 'hum');
  const isOpen = mayBeUnspoken(mark);
  return (
    <>
      <Notice tone="warning">{doubtAbout(workspace, mark)}</Notice>
      {mark.sound === 'unspoken' && <Unspoken mark={mark} />}
      {region && (
        <p className="muted small">
          {REPLACED[standIn]} {formatSpan(audiblePartOf(workspace, region))}
          {isWhole(mark) && ': all of its utterance'}
          {mark.unsure && hummed && ': all of the stretch in which it may lie'}.
          {isWhole(mark) && canDecide && !suggestion && ` To narrow that: ${HOW_TO_PLACE}`}
        </p>
      )}
      {suggestion && (
        <p className="muted small">
          It may be spoken at {formatSpan(audiblePartOf(workspace, suggestion))}, dashed on the
          waveform. Move that with <Kbd>{'<'}</Kbd> and <Kbd>{'>'}</Kbd>, or its edges with{' '}
          <Kbd>[</Kbd> and <Kbd>]</Kbd>, until you hear nothing of it as released.
        </p>
      )}
      {canDecide && (suggestion ?? isOpen) && (
        <Row>
          {(suggestion ?? (mark.unsure && hummed)) && (
            <Button shortcut="R" onClick={() => addRegion(workspace, player)}>
              Confirm the region
            </Button>
          )}
          {isOpen && (
            <Button shortcut="X" onClick={() => sayNotSpoken(workspace, player)}>
              Not spoken
            </Button>
          )}
        </Row>
      )}
      {(region ?? suggestion) && <ListenButtons />}
      {canDecide && hummed && !suggestion && !mark.unsure && !isWithheld(mark) && (
        <StandInChoice onChoose={(chosen) => addRegion(workspace, player, chosen)} />
      )}
    </>
  );
}
