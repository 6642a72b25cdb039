import { type ReactNode, useState } from 'react';
import type { Verdict } from '@/lib/model/decision';
import { indexOf } from '@/lib/model/segment-index';
import { counted } from '@/lib/text/plural';
import { fold } from '@/lib/text/words';
import { decideAll } from '../decisions/verdicts';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState } from '../ui/feedback';
import { Checkbox, Input, Select } from '../ui/field';
import { InContext } from '../ui/in-context';
import { Row, Spacer, Stack } from '../ui/layout';
import type { Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import styles from './commands.module.css';

/**
 * The most lines that are shown. "All" ticks only these, so that nobody decides on a line unseen.
 */
const LINES_SHOWN = 100;

const keyOf = ({ segmentId, start }: Mark): string => `${start}:${segmentId}`;

/** The undecided proposals, or an entity's mentions, in context and side by side. */
export function Concordance({ onClose }: { onClose(): void }): ReactNode {
  const workspace = useWorkspace();
  const { view, content, canDecide } = workspace;
  const [entityId, setEntityId] = useState('');
  const [filter, setFilter] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const { textOf, get } = indexOf(content);
  const entities = new Map(
    view.hidden.flatMap(({ span }) => (span ? [[span.entity.id, span.entity] as const] : [])),
  );

  const marks = (
    entityId ? view.marks.filter(({ span }) => span?.entity.id === entityId) : view.undecided
  )
    .map((mark) => ({ mark, words: fold(textOf(mark)) }))
    .filter(({ words }) => words.includes(fold(filter.trim())))
    .sort((a, b) => (a.words < b.words ? -1 : Number(a.words > b.words)))
    .map(({ mark }) => mark);
  const shown = marks.slice(0, LINES_SHOWN);
  const chosen = shown.filter((mark) => ticked.has(keyOf(mark)));
  const tick = (some: readonly Mark[]): void => setTicked(new Set(some.map(keyOf)));
  function decide(verdict: Verdict): void {
    decideAll(workspace, chosen, verdict);
    tick([]);
  }

  return (
    <Dialog title="Concordance" wide onClose={onClose}>
      <Stack>
        <Row>
          <Input
            aria-label="Filter"
            placeholder="Filter by words"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
          <Select
            aria-label="Show"
            value={entityId}
            onChange={({ target }) => setEntityId(target.value)}
          >
            <option value="">Undecided proposals</option>
            {Array.from(entities.values(), ({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
          <Spacer />
          <Checkbox
            checked={shown.length > 0 && chosen.length === shown.length}
            onChange={({ target }) => tick(target.checked ? shown : [])}
          >
            All{' '}
            {shown.length < marks.length
              ? `${shown.length} shown, of ${marks.length}`
              : shown.length}
          </Checkbox>
          <Button
            variant="primary"
            disabled={!canDecide || chosen.length === 0}
            onClick={() => decide('hide')}
          >
            Hide {counted(chosen.length, 'line')}
          </Button>
          <Button disabled={!canDecide || chosen.length === 0} onClick={() => decide('keep')}>
            Keep
          </Button>
        </Row>
        <div className={styles.lines}>
          {shown.length === 0 && (
            <EmptyState title="Nothing to show">Choose an entity, or clear the filter.</EmptyState>
          )}
          {shown.map((mark) => (
            <label key={keyOf(mark)} className={styles.choice}>
              <input
                type="checkbox"
                checked={chosen.includes(mark)}
                onChange={({ target }) =>
                  tick(target.checked ? [...chosen, mark] : chosen.filter((each) => each !== mark))
                }
              />
              <InContext text={get(mark.segmentId)!.text} range={mark} />
              <span className={styles.source}>{entityId ? mark.state : mark.category}</span>
            </label>
          ))}
        </div>
      </Stack>
    </Dialog>
  );
}
