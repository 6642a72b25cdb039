import { Trash2 } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import {
  type DocumentView,
  isTrackUnderWay,
  NO_TRANSCRIPT,
  type ProjectView,
  type TrackView,
} from '@/lib/model/api';
import { WORD_TIER_FILES, WORD_TIER_FORMATS } from '@/lib/model/media-choice';
import { apiUrl } from '../api/client';
import { Button, IconButton } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Item, Row, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { OffsetField, setOffset } from './offset-field';
import { align, Problems, RecordingProgress } from './recording-status';
import { factsOf, isAlignable, problemsOf, sourceOfOffset } from './wording';

interface RecordingItemProps {
  project: ProjectView;
  document: DocumentView;
  track: TrackView;
  onChanged(): Promise<unknown>;
  onReplace(): void;
  onRemove(): void;
}

function WordTierLinks({ track }: { track: TrackView }): ReactNode {
  return (
    <span className="muted small">
      Original words with their times, never to publish:{' '}
      {WORD_TIER_FORMATS.map((format, at) => (
        <Fragment key={format}>
          {at > 0 && ' · '}
          <a href={apiUrl(`/tracks/${track.id}/word-tier?format=${format}`)} download>
            {WORD_TIER_FILES[format].label}
          </a>
        </Fragment>
      ))}
    </span>
  );
}

function alignLabel({ alignment }: TrackView): string {
  if (!alignment) return 'Align';
  return alignment.status === 'failed' ? 'Try aligning again' : 'Align again';
}

export function RecordingItem(props: RecordingItemProps): ReactNode {
  const { project, document, track, onChanged, onReplace, onRemove } = props;
  const { fileName, foundOffset: found } = track;
  const task = useTask();
  const change = (work: Promise<unknown>): void => task.run(() => work.then(onChanged));
  const mayManage = project.can.includes('document.manage');
  const mayAlign = project.can.includes('document.add') && isAlignable(document, track);
  const isAll = document.format === NO_TRANSCRIPT && document.tracks.length === 1;
  const isReplacing = document.tracks.some(({ id, replacesId }) =>
    id === track.id ? replacesId : replacesId === track.id,
  );

  const below = (
    <Stack gap={2}>
      <Row>
        {mayManage ? (
          <OffsetField track={track} task={task} onChanged={onChanged} />
        ) : (
          `Offset ${track.offset.toFixed(3)} s`
        )}
        {found?.isInUse && (
          <span className="muted small">It agrees with {sourceOfOffset(document, track)}.</span>
        )}
        {found && !found.isInUse && mayManage && (
          <Button disabled={task.busy} onClick={() => change(setOffset(track, found.offset))}>
            Use {found.offset.toFixed(3)} s
          </Button>
        )}
        <Spacer />
        <RecordingProgress tracks={[track]} />
      </Row>
      {track.alignment?.fits && <WordTierLinks track={track} />}
      <Problems problems={problemsOf(document, track)} />
      <Notice tone="error">{task.error}</Notice>
    </Stack>
  );
  return (
    <Item title={fileName} detail={factsOf(document, track)} below={below}>
      {mayAlign && (
        <Button disabled={task.busy || isTrackUnderWay(track)} onClick={() => change(align(track))}>
          {alignLabel(track)}
        </Button>
      )}
      {mayManage && (
        <Button aria-label={`Replace ${fileName}`} disabled={isReplacing} onClick={onReplace}>
          Replace…
        </Button>
      )}
      {mayManage && !isAll && (
        <IconButton icon={Trash2} label={`Remove ${fileName}`} onClick={onRemove} />
      )}
    </Item>
  );
}
