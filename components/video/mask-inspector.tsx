import { ScanFace, SkipBack, SkipForward, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MaskDecision } from '@/lib/model/decision';
import { MASK_KINDS } from '@/lib/model/mask';
import { shifted } from '@/lib/model/range';
import { counted } from '@/lib/text/plural';
import { EdgeField } from '../decisions/edge-field';
import { isEditable } from '../decisions/media-edits';
import { isOpenMask } from '../decisions/open-masks';
import { Opinions, VerdictButtons } from '../decisions/opinions';
import { decide } from '../decisions/verdicts';
import { Button, IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { formatSpan } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf, offsetOf } from '../workspace/navigation';
import { usePlayhead } from '../workspace/use-playhead';
import { INTO_FRAME_SECONDS } from './frame-times';
import { removeKeyframe, setKind } from './mask-edits';
import { DominantHand } from './tracking/controls';
import { canTrack, trackSelected } from './tracking/tracker';
import { useTracker, useTracking } from './tracking/tracker-context';
import { KIND_NAMES, titleOf } from './wording';

type Props = { mask: MaskDecision };

function stateOf(mask: MaskDecision): string | undefined {
  if (isOpenMask(mask)) {
    const why =
      mask.cause === 'mention'
        ? 'A hidden name is signed or mouthed here.'
        : 'Another view has this mask.';
    return `${why} This view is black until you track the mask, draw it, or say that nothing shows.`;
  }
  if (mask.verdict === 'keep') return 'Someone has said that this view needs no such mask here.';
  if (mask.unconfirmed)
    return 'Proposed by tracking. Play it, mend what slips, and confirm. Until then this view is black.';
  return undefined;
}

function Kinds({ mask }: Props): ReactNode {
  const workspace = useWorkspace();
  return (
    <Row gap={1} role="group" aria-label="What it covers">
      {MASK_KINDS.map((kind) => (
        <Chip
          key={kind}
          aria-pressed={kind === (mask.covers ?? 'rectangle')}
          onClick={() => setKind(workspace, mask, kind)}
        >
          {KIND_NAMES[kind]}
        </Chip>
      ))}
    </Row>
  );
}

function Keyframes({ mask }: Props): ReactNode {
  const workspace = useWorkspace();
  const { playhead } = workspace;
  const offset = offsetOf(workspace, mask);
  const times = mask.keyframes.map(({ time }) => time);
  const framesTo = (time: number): number =>
    (time - offset - playhead.time) / playhead.frameSeconds;
  const here = usePlayhead(() => times.find((time) => Math.abs(framesTo(time)) < 0.5));
  const before = usePlayhead(() => times.findLast((time) => framesTo(time) <= -0.5));
  const after = usePlayhead(() => times.find((time) => framesTo(time) >= 0.5));
  const goTo = (time: number): void => playhead.seek(time + INTO_FRAME_SECONDS - offset);
  return (
    <>
      <Row gap={1} role="group" aria-label="Keyframes">
        <IconButton
          icon={SkipBack}
          label="Previous keyframe"
          disabled={before === undefined}
          onClick={() => goTo(before!)}
        />
        {counted(times.length, 'keyframe')}
        <IconButton
          icon={SkipForward}
          label="Next keyframe"
          disabled={after === undefined}
          onClick={() => goTo(after!)}
        />
        {here !== undefined && times.length > 1 && (
          <Button variant="quiet" onClick={() => removeKeyframe(workspace, mask, here)}>
            Remove this one
          </Button>
        )}
      </Row>
      <p className="muted small">
        Move or resize it at another time to set a keyframe. It glides from one to the next.
      </p>
    </>
  );
}

function LostStretches({ mask }: Props): ReactNode {
  const workspace = useWorkspace();
  const stretches = (mask.lost ?? []).map((lost) => shifted(lost, -offsetOf(workspace, mask)));
  if (stretches.length === 0) return null;
  return (
    <Row gap={1} role="group" aria-label="Where tracking lost its target">
      <span className="muted small">Target lost, mask held and widened:</span>
      {stretches.map((time) => (
        <Chip key={time.start} onClick={() => workspace.playhead.play(time)}>
          <TriangleAlert /> {formatSpan(time)}
        </Chip>
      ))}
    </Row>
  );
}

function Actions({ mask }: Props): ReactNode {
  const workspace = useWorkspace();
  const tracker = useTracker();
  const isBusy = useTracking().progress !== undefined;
  const open = isOpenMask(mask);
  if (!workspace.canDecide) return null;
  return (
    <Row>
      {mask.unconfirmed && !open && (
        <Button variant="primary" shortcut="H" onClick={() => decide(workspace, 'hide')}>
          Confirm
        </Button>
      )}
      {canTrack(workspace, mask) && (
        <Button
          variant={open ? 'primary' : undefined}
          shortcut="T"
          disabled={isBusy}
          onClick={() => trackSelected(workspace, tracker)}
        >
          <ScanFace /> Track
        </Button>
      )}
      {open && (
        <>
          <Button shortcut="H" onClick={() => decide(workspace, 'hide')}>
            Leave it black
          </Button>
          <Button shortcut="K" onClick={() => decide(workspace, 'keep')}>
            Nothing shows here
          </Button>
        </>
      )}
    </Row>
  );
}

export function MaskInspector({ mask }: Props): ReactNode {
  const workspace = useWorkspace();
  const editable = isEditable(workspace, mask);
  const pictures = workspace.document.tracks.filter(({ hasPicture }) => hasPicture);
  const facts = [
    formatSpan(documentTimeOf(workspace, mask)),
    mask.speaker,
    pictures.length > 1 && pictures.find(({ id }) => id === mask.trackId)?.fileName,
  ];
  return (
    <Stack gap={2}>
      <div aria-live="polite">
        <h2>{titleOf(mask)}</h2>
        <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <Notice tone={mask.unconfirmed ? 'warning' : 'info'}>{stateOf(mask)}</Notice>
      <Actions mask={mask} />
      <LostStretches mask={mask} />
      {mask.covers === 'hand' && canTrack(workspace, mask) && <DominantHand mask={mask} />}
      {editable && (
        <>
          <Kinds mask={mask} />
          <Row>
            <EdgeField timed={mask} edge="start" />
            <EdgeField timed={mask} edge="end" />
          </Row>
          {mask.covers !== 'frame' && <Keyframes mask={mask} />}
        </>
      )}
      {!isOpenMask(mask) && <VerdictButtons selection={{ timed: mask }} />}
      <Opinions selection={{ timed: mask }} />
    </Stack>
  );
}
