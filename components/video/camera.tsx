import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import './no-player-styles';
import videojs from 'video.js';
import type { TrackView } from '@/lib/model/api';
import { refresh } from '../api/client';
import { OffsetField } from '../recordings/offset-field';
import { Notice } from '../ui/feedback';
import { useTask } from '../ui/use-task';
import { useWorkspace } from '../workspace/context';
import { usePlayer } from '../workspace/use-player';
import { MaskOverlay } from './mask-overlay';
import styles from './video.module.css';

/** video.js shows no controls or overlays: the timeline drives it, and masks are drawn on top. */
const PLAYER_OPTIONS = {
  controls: false,
  children: ['mediaLoader'],
  html5: { nativeTextTracks: true },
  fill: true,
};

/** The track's name, and the second of it at which the transcript starts. */
function Caption({ track }: { track: TrackView }): ReactNode {
  const { project, document, playhead } = useWorkspace();
  const task = useTask();
  const frameSeconds = track.frameRate ? 1 / track.frameRate : playhead.frameSeconds;
  return (
    <>
      <div className={styles.caption}>
        <span className={styles.name}>{track.fileName}</span>
        {project.can.includes('document.manage') ? (
          <OffsetField
            track={track}
            step={{ seconds: frameSeconds, name: 'a frame' }}
            task={task}
            onChanged={() => refresh(`/documents/${document.id}`)}
          />
        ) : (
          <span>Offset {track.offset.toFixed(3)} s</span>
        )}
      </div>
      <Notice tone="error">{task.error}</Notice>
    </>
  );
}

export function Camera({ track, isAlone }: { track: TrackView; isAlone: boolean }): ReactNode {
  const { picture, project, document: shown } = useWorkspace();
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
    <div
      className={styles.camera}
      role="group"
      aria-label={track.fileName}
      aria-current={!isAlone && track.id === picture?.id}
    >
      <div className={styles.stage}>
        <div
          className={styles.picture}
          style={{ '--aspect': track.width! / track.height! } as CSSProperties}
        >
          <div ref={container} className={styles.player} />
          <MaskOverlay track={track} video={element} />
        </div>
      </div>
      {(shown.tracks.length > 1 || project.can.includes('document.manage')) && (
        <Caption track={track} />
      )}
      <Notice tone="error">{error}</Notice>
    </div>
  );
}
