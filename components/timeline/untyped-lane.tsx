import type { CSSProperties, ReactNode } from 'react';
import { overlaps, type Range } from '@/lib/model/range';
import { playSpeech } from '../decisions/untyped-speech';
import { formatSpan } from '../ui/format';
import { useWorkspace } from '../workspace/context';
import styles from './lane.module.css';
import { positionIn } from '../ui/time-position';

const ONE_ROW = { '--rows': 1, '--row': 0 } as CSSProperties;

/** The speech that nobody typed and nobody has decided on, in the recording that is heard. */
export function UntypedLane({ visible }: { visible: Range }): ReactNode {
  const workspace = useWorkspace();
  const { openSpeech, sound, selection } = workspace;
  const heard = openSpeech.filter(({ trackId }) => trackId === sound?.id);
  if (heard.length === 0) return null;
  return (
    <div className={styles.lanes} role="group" aria-label="Untyped speech">
      <div className={styles.lane} style={ONE_ROW}>
        <span className={styles.hint}>Untyped speech</span>
        {heard
          .filter((speech) => overlaps(speech, visible))
          .map((speech) => (
            <button
              key={speech.id}
              className={styles.bar}
              data-state="untyped"
              style={positionIn(visible, speech)}
              aria-label={`Untyped ${formatSpan(speech)}`}
              aria-pressed={selection?.timed?.id === speech.id}
              onClick={() => playSpeech(workspace, speech)}
            >
              Untyped
            </button>
          ))}
      </div>
    </div>
  );
}
