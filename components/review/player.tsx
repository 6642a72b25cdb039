import { type ReactNode, type RefObject, useState } from 'react';
import { type Range, shifted } from '@/lib/model/range';
import type { ReviewTrack } from '@/lib/model/review';
import { apiUrl } from '../api/client';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { formatTime } from '../ui/format';
import { Row, Stack } from '../ui/layout';
import { MarkForm } from './marks';
import styles from './review.module.css';
import type { ReviewPaths } from './use-review-request';
import { filled, useWords } from './words';

/** People tap a moment after they have heard something. */
const REACTION_SECONDS = 1;
const MAX_CHANGES_SHOWN = 30;

export function spanOf({ start, end }: Range): string {
  return `${formatTime(Math.max(0, start))}–${formatTime(Math.ceil(end))}`;
}

export function playFrom(player: HTMLMediaElement | null, time: number): void {
  if (!player) return;
  player.currentTime = Math.max(0, time);
  player.play().catch(() => {});
}

interface PlayerProps {
  paths: ReviewPaths;
  documentId: string;
  track: ReviewTrack;
  players: RefObject<Map<string, HTMLVideoElement | null>>;
}

/** The browser's own player, which people know, with two taps to mark a stretch of time. */
export function Player({ paths, documentId, track, players }: PlayerProps): ReactNode {
  const words = useWords();
  const [span, setSpan] = useState<{ start: number; end?: number }>();
  const [failed, setFailed] = useState(false);
  const player = (): HTMLVideoElement => players.current.get(track.id)!;
  const Media = track.hasPicture ? 'video' : 'audio';
  function endHere(start: number): void {
    player().pause();
    const now = player().currentTime;
    setSpan({ start: Math.min(start, now), end: Math.max(start + REACTION_SECONDS, now) });
  }
  return (
    <Stack gap={2}>
      <Media
        ref={(element: HTMLVideoElement | null) => void players.current.set(track.id, element)}
        className={styles.player}
        src={apiUrl(`${paths.candidate}/documents/${documentId}/tracks/${track.id}`)}
        aria-label={track.name}
        preload="metadata"
        controls
        playsInline
        onError={() => setFailed(true)}
      />
      <Notice tone="error">{failed && words.unplayable}</Notice>
      {span?.end !== undefined ? (
        <>
          <strong>{spanOf({ ...span, end: span.end })}</strong>
          <MarkForm
            {...{ paths, documentId }}
            place={shifted({ ...span, end: span.end }, -track.offset)}
            onClose={() => setSpan(undefined)}
          />
        </>
      ) : (
        <Row>
          {span ? (
            <>
              <p role="status">{filled(words.playOn, formatTime(span.start))}</p>
              <Button variant="primary" onClick={() => endHere(span.start)}>
                {words.markTo}
              </Button>
              <Button variant="quiet" onClick={() => setSpan(undefined)}>
                {words.cancel}
              </Button>
            </>
          ) : (
            <Button
              onClick={() =>
                setSpan({ start: Math.max(0, player().currentTime - REACTION_SECONDS) })
              }
            >
              {words.markFrom}
            </Button>
          )}
        </Row>
      )}
      {track.changed.length > 0 && (
        <Row>
          {track.changed.slice(0, MAX_CHANGES_SHOWN).map((time) => (
            <Button
              key={time.start}
              variant="quiet"
              onClick={() => playFrom(player(), time.start - REACTION_SECONDS)}
            >
              <span className={styles.changed}>{words.changed}</span> {spanOf(time)}
            </Button>
          ))}
          {track.changed.length > MAX_CHANGES_SHOWN && '…'}
        </Row>
      )}
    </Stack>
  );
}
