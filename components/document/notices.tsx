import type { ReactNode } from 'react';
import { isUnderWay } from '@/lib/model/api';
import { counted } from '@/lib/text/plural';
import { worksUnaided } from '../progress/work-modes';
import { AligningNotice } from '../sound/aligning';
import { Notice, Progress } from '../ui/feedback';
import { useSessionState, useWorkspace } from '../workspace/context';
import { statusTextOf } from './save-status';
import styles from './document.module.css';

/** What is wrong or missing, above the transcript where it cannot be overlooked. */
export function Notices(): ReactNode {
  const state = useSessionState();
  const { detection, document, view, wordTimesError } = useWorkspace();
  const { unreadable } = state.work;
  return (
    <div className={styles.notices}>
      <Notice tone="error">{statusTextOf(state.status).advice}</Notice>
      <Notice tone="error">
        {detection.error &&
          `Names may be missed, because the search for them failed: ${detection.error} Reload the page to try again.`}
      </Notice>
      <Notice tone="error">
        {unreadable > 0 &&
          `${counted(unreadable, 'decision')} cannot be shown. Reload the page, in case Sotto has been upgraded.`}
      </Notice>
      <Notice tone="error">
        {view.error &&
          `The marks in the text are missing or out of date: ${view.error} Reload the page.`}
      </Notice>
      <Notice tone="error">
        {wordTimesError &&
          `The times of the words are missing, so what you see and hear may differ from an export. ${wordTimesError}`}
      </Notice>
      <Notice>
        {!document.sees.colleagues &&
          `Independent work: you see ${worksUnaided(document) ? 'the proposals, and ' : ''}your colleagues’ decisions and comments once you have finished.`}
      </Notice>
    </div>
  );
}

/**
 * Notices on the recordings come and go during the work. They stand under the text, so that it does
 * not jump.
 */
export function RecordingNotices(): ReactNode {
  const { document } = useWorkspace();
  return (
    <div className={styles.notices} data-below>
      {document.tracks.map((track) =>
        isUnderWay(track) ? (
          <Progress
            key={track.id}
            value={track.progress}
            label={`Preparing ${track.fileName}. You can start on the text.`}
          />
        ) : (
          <Notice key={track.id} tone="error">
            {track.error}
          </Notice>
        ),
      )}
      {document.tracks.map(
        (track) => track.status === 'done' && <AligningNotice key={track.id} track={track} />,
      )}
    </div>
  );
}
