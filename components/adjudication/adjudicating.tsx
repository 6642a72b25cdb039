import { ChevronLeft, ChevronRight, Undo2, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { seenIn } from '@/lib/adjudication/choices';
import type { Disagreement } from '@/lib/adjudication/disagreements';
import type { HistoryStep } from '@/lib/collab/history';
import type { Draft } from '@/lib/model/decision';
import { Button, IconButton } from '../ui/button';
import { Notice } from '../ui/feedback';
import { useKeys } from '../ui/keys';
import { Row, Spacer, Stack } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { Case } from './case';
import { goTo, isSelected } from './navigation';
import { NextToAdjudicate } from './next-to-adjudicate';
import type { Queue } from './use-queue';
import { titleOf } from './wording';

interface AdjudicatingProps {
  queue: Queue;
  onClose(): void;
  /** Shown while something other than the disagreement is selected. */
  children: ReactNode;
}

/** Goes through the queue. After a ruling the next is selected, so that one key is one ruling. */
export function Adjudicating({ queue, onClose, children }: AdjudicatingProps): ReactNode {
  const workspace = useWorkspace();
  const { session } = workspace;
  const { history } = session;
  const { items, isCurrent, error } = queue;
  const [currentId, setCurrentId] = useState<string>();
  const [made] = useState(() => new WeakMap<HistoryStep, Disagreement>());
  // A disagreement stays on screen once its ruling is undone or a reason is being typed, even if it
  // leaves the queue. Otherwise the reason's field would vanish, and the letters typed would act as
  // shortcuts.
  const [held, setHeld] = useState<Disagreement>();
  if (held && held.id !== currentId) setHeld(undefined);
  const position = items.findIndex(({ id }) => id === currentId);
  const isListed = position >= 0;
  const [lastPosition, setLastPosition] = useState(0);
  if (isListed && position !== lastPosition) setLastPosition(position);
  const current = items[position] ?? held;
  if (!current && isCurrent && items[0]) setCurrentId(items[0].id);
  // A region or mask that a colleague has replaced is no longer selected.
  const isReplaced = !!held && !held.text && !workspace.selection;
  const isOn = !!current && (isSelected(workspace, current) || isReplaced);
  const isOvertaken = !!held && !isListed && isCurrent && !error;

  const show = useEffectEvent(() => current && goTo(workspace, current));
  const shownId = current?.id;
  // A layout effect, so that the disagreement is selected before the next key press arrives.
  useLayoutEffect(() => void show(), [shownId]);

  const after = (direction: 1 | -1) =>
    items.at((lastPosition + (isListed || direction < 0 ? direction : 0)) % items.length);
  function move(direction: 1 | -1): void {
    const next = isOn ? after(direction) : current;
    if (current && next === current) goTo(workspace, current);
    else setCurrentId(next?.id);
  }
  function rule(drafts: Draft[], reason?: string): void {
    session.ruleAll(drafts, seenIn(current!), reason);
    made.set(history.lastStep!, current!);
    setHeld(undefined);
    setCurrentId(after(1)?.id);
  }
  const onReversal = useEffectEvent(() => {
    const { step, direction, overtaken } = history.getState() ?? {};
    const ruledOn = step && !overtaken ? made.get(step) : undefined;
    if (!ruledOn) return;
    setHeld(direction === 'undo' ? ruledOn : undefined);
    if (direction === 'undo') setCurrentId(ruledOn.id);
  });
  useEffect(() => history.subscribe(() => onReversal()), [history]);
  const actions: Record<string, () => void> = {
    N: () => move(1),
    'Shift+N': () => move(-1),
  };
  useKeys((key, event) => {
    // Between two cases, a key that was meant to rule must not decide in one's own layer.
    const isStray = !current && !isCurrent && /^[HK\d]$/.test(key);
    if (actions[key] || isStray) event.preventDefault();
    actions[key]?.();
  }, 'first');

  const heading = current
    ? titleOf(current)
    : isCurrent && !error
      ? 'No open disagreement'
      : 'Comparing…';
  return (
    <Stack gap={2} role="group" aria-label="Adjudication">
      <Row gap={1}>
        <Row aria-live="polite">
          <h2>{heading}</h2>
          {isListed && (
            <span className="muted">
              {position + 1} of {items.length}
            </span>
          )}
        </Row>
        <Spacer />
        <IconButton
          icon={Undo2}
          label="Take back the last ruling"
          shortcut="Ctrl+Z"
          disabled={!history.lastStep || !made.has(history.lastStep)}
          onClick={() => history.undo()}
        />
        <IconButton
          icon={ChevronLeft}
          label="Previous disagreement"
          shortcut="Shift+N"
          disabled={!current}
          onClick={() => move(-1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next disagreement"
          shortcut="N"
          disabled={!current}
          onClick={() => move(1)}
        />
        <IconButton icon={X} label="Stop adjudicating" shortcut="G" onClick={onClose} />
      </Row>
      <Notice tone="error">
        {error && `The decisions could not be compared: ${error} Reload the page.`}
      </Notice>
      {isOn && (
        <Case
          key={current.id}
          disagreement={current}
          onReason={() => setHeld(current)}
          onRule={rule}
        />
      )}
      <Notice tone="warning">
        {isOvertaken && 'A colleague has just settled or changed this.'}
      </Notice>
      {current && !isOn && (
        <>
          <Button shortcut="N" onClick={() => move(1)}>
            Back to the disagreement
          </Button>
          {children}
        </>
      )}
      {!current && isCurrent && !error && <NextToAdjudicate />}
    </Stack>
  );
}
