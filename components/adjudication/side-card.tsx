import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Side } from '@/lib/adjudication/choices';
import type { Disagreement } from '@/lib/adjudication/disagreements';
import type { TextRange } from '@/lib/model/mention';
import { extentOf, type Range, unionOf } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/effective-decisions';
import { Button } from '../ui/button';
import { Chip } from '../ui/chip';
import { formatSpan } from '../ui/format';
import { useSessionState, useWorkspace } from '../workspace/context';
import styles from './adjudication.module.css';
import { positionIn } from '../ui/time-position';
import { MaskedPicture } from './masked-picture';
import { onTimeline } from './navigation';

const CONTEXT_CHARACTERS = 28;

function Words({ place, side }: { place: TextRange; side: Side }): ReactNode {
  const { text } = indexOf(useWorkspace().content).get(place.segmentId) ?? { text: '' };
  const hides = ofKind(side.hides, 'mention', 'hide');
  const from = Math.max(0, place.start - CONTEXT_CHARACTERS);
  const to = Math.min(text.length, place.end + CONTEXT_CHARACTERS);
  const marked = hides.length > 0 ? unionOf(hides) : [place];
  const Mark = hides.length > 0 ? 'mark' : 'u';
  return (
    <p dir="auto" className={styles.words} data-category={hides[0]?.category}>
      {from > 0 && '…'}
      {marked.map(({ start, end }, at) => (
        <span key={start}>
          {text.slice(marked[at - 1]?.end ?? from, start)}
          <Mark>{text.slice(start, end)}</Mark>
        </span>
      ))}
      {text.slice(marked.at(-1)!.end, to)}
      {to < text.length && '…'}
    </p>
  );
}

/** When this side hides, within the time that anybody does. */
function Times({ disagreement, side }: { disagreement: Disagreement; side: Side }): ReactNode {
  const workspace = useWorkspace();
  const whole = disagreement.time!;
  const own: Range | undefined =
    side.hides.length > 0 ? onTimeline(workspace, disagreement, extentOf(side.hides)) : undefined;
  return (
    <>
      <div className={styles.lane} aria-hidden>
        {unionOf(side.hides).map((time) => (
          <span key={time.start} style={positionIn(whole, time)} />
        ))}
      </div>
      {own && (
        <Chip onClick={() => workspace.playhead.play(own)}>
          <Play /> <span className="visually-hidden">Play</span> {formatSpan(own)}
        </Chip>
      )}
    </>
  );
}

function verdictOf({ hides, missed, people, drafts }: Side): string {
  if (hides.length === 0 && drafts.some((each) => each.kind === 'region' && each.unspoken))
    return 'Not spoken';
  if (hides.length === 0) return missed ? 'Not marked' : 'Keep';
  const words = hides.map((hide) => {
    if (hide.kind !== 'mention') return hide.kind === 'mask' ? 'Mask' : 'Hum';
    if (hide.withheld) return 'Withhold';
    return `Hide as ${hide.category}${hide.refersTo ? `, meaning ${hide.refersTo.name}` : ''}`;
  });
  const isRepeat = people.every(({ isImplied }) => isImplied);
  return [...new Set(words)].join('; ') + (isRepeat ? ' (as a repeat)' : '');
}

interface SideCardProps {
  disagreement: Disagreement;
  side: Side;
  shortcut?: string;
  onChoose(): void;
}

export function SideCard({ disagreement, side, shortcut, onChoose }: SideCardProps): ReactNode {
  const { document, user } = useWorkspace();
  const { owners } = useSessionState();
  const who = side.people
    .map(({ by, isRuling }) => {
      if (isRuling) return 'An earlier ruling';
      return by === user.id ? 'You' : (owners.find(({ id }) => id === by)?.name ?? 'A colleague');
    })
    .join(', ');
  const track = document.tracks.find(
    ({ id, status }) => id === disagreement.trackId && status === 'done',
  );
  return (
    <div className={styles.side} role="group" aria-label={who}>
      <span className="muted small">{who}</span>
      <strong>{verdictOf(side)}</strong>
      {track && <MaskedPicture track={track} masks={ofKind(side.hides, 'mask', 'hide')} />}
      {disagreement.text ? (
        <Words place={disagreement.text} side={side} />
      ) : (
        <Times {...{ disagreement, side }} />
      )}
      <Button shortcut={shortcut} onClick={onChoose}>
        Rule so
      </Button>
    </div>
  );
}
