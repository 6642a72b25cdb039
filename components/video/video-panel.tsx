import type { CSSProperties, ReactNode } from 'react';
import { picturesOf } from './pictures';
import { useWorkspace } from '../workspace/context';
import { Camera } from './camera';
import { TrackingStatus } from './tracking/controls';
import styles from './video.module.css';

/** All of a document's cameras, side by side. */
export function VideoPanel(): ReactNode {
  const pictures = picturesOf(useWorkspace().document);
  const columns = pictures.length <= 3 ? pictures.length : Math.ceil(Math.sqrt(pictures.length));
  const grid = { '--columns': columns, '--rows': Math.ceil(pictures.length / columns) };
  return (
    <section aria-label="Video" data-several-cameras={pictures.length > 1 || undefined}>
      <div className={styles.cameras} style={grid as CSSProperties}>
        {pictures.map((track) => (
          <Camera key={track.id} track={track} isAlone={pictures.length === 1} />
        ))}
      </div>
      <TrackingStatus />
    </section>
  );
}
