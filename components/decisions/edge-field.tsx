import type { ReactNode } from 'react';
import { capitalised } from '@/lib/text/words';
import { Button } from '../ui/button';
import { CommitInput } from '../ui/field';
import { formatTime, parseTime } from '../ui/format';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf } from '../workspace/navigation';
import type { TimedDecision } from '../workspace/selection';
import styles from './decisions.module.css';
import { setEdgeToPlayhead, setTimes } from './media-edits';

const EDGE_KEYS = { start: '[', end: ']' };

export function EdgeField({
  timed,
  edge,
}: {
  timed: TimedDecision;
  edge: 'start' | 'end';
}): ReactNode {
  const workspace = useWorkspace();
  return (
    <Row gap={1}>
      <CommitInput
        className={styles.timeInput}
        aria-label={capitalised(edge)}
        value={formatTime(documentTimeOf(workspace, timed)[edge], 2)}
        onCommit={(text) => {
          const time = parseTime(text);
          if (time !== undefined) setTimes(workspace, timed, { [edge]: time });
        }}
      />
      <Button
        variant="quiet"
        shortcut={EDGE_KEYS[edge]}
        onClick={() => setEdgeToPlayhead(workspace, edge)}
      >
        {capitalised(edge)} here
      </Button>
    </Row>
  );
}
