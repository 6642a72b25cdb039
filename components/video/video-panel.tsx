import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import videojs from 'video.js';
import type { TrackView } from '@/lib/model/api';
import { usePlayer } from '../timeline/use-player';
import { Notice } from '../ui/feedback';
import { MaskOverlay } from './mask-overlay';
import styles from './video.module.css';

/** No controls or overlays of its own: the timeline drives it, and masks are drawn on top. */
const PLAYER_OPTIONS = {
  controls: false,
  children: ['mediaLoader'],
  html5: { nativeTextTracks: true },
  fill: true,
};

export function VideoPanel({ track }: { track: TrackView }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [element, setElement] = useState<HTMLVideoElement>();
  useEffect(() => {
    // video.js removes its element when it is disposed, so React must not own that element.
    const video = container.current!.appendChild(document.createElement('video'));
    video.className = 'video-js';
    video.playsInline = true;
    const player = videojs(video, PLAYER_OPTIONS, () => setElement(video));
    return () => player.dispose();
  }, []);
  const error = usePlayer(element, track);

  return (
    <section aria-label="Video">
      <div className={styles.stage}>
        <div
          className={styles.picture}
          style={{ '--aspect': track.width! / track.height! } as CSSProperties}
        >
          <div ref={container} className={styles.player} />
          <MaskOverlay track={track} />
        </div>
      </div>
      <Notice tone="error">{error}</Notice>
    </section>
  );
}
