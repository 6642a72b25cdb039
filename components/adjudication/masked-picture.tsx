import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { TrackView } from '@/lib/model/api';
import type { Mask } from '@/lib/model/mask';
import { boxAt, masksFrame } from '@/lib/video/mask-geometry';
import { apiUrl } from '../api/client';
import { useWorkspace } from '../workspace/context';
import { usePlayhead } from '../workspace/use-playhead';
import styles from './adjudication.module.css';

const INSTANT_SECONDS = 1e-3;

/** The picture at the playhead, with just these masks on it. */
export function MaskedPicture({
  track,
  masks,
}: {
  track: TrackView;
  masks: readonly Mask[];
}): ReactNode {
  const { playhead } = useWorkspace();
  const video = useRef<HTMLVideoElement>(null);
  const attach = useEffectEvent(() => playhead.attach(video.current!, track, false));
  useEffect(() => attach(), [playhead, track.id]);
  const time = usePlayhead((each) => each.time) + track.offset;
  const shown = masks.filter((mask) =>
    masksFrame(mask, { start: time, end: time + INSTANT_SECONDS }),
  );
  return (
    <div className={styles.picture} style={{ aspectRatio: track.width! / track.height! }}>
      <video
        ref={video}
        src={apiUrl(`/tracks/${track.id}/media`)}
        preload="auto"
        muted
        playsInline
        aria-hidden
      />
      <svg
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        role="img"
        aria-label="The picture with these masks"
      >
        {shown.map((mask, at) => {
          const { x, y, width, height } = boxAt(mask, time);
          return <rect key={at} {...{ x, y, width, height }} />;
        })}
      </svg>
    </div>
  );
}
