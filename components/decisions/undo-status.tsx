import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import type { Reversal } from '@/lib/collab/history';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { useWorkspace } from '../workspace/context';
import styles from './decisions.module.css';

const SHOWN_MS = 8000;

function wordingOfReversal({ direction, step, overtaken }: Reversal): string {
  if (!step) return `Nothing to ${direction}.`;
  if (overtaken === 'all')
    return `Not ${direction}ne: ${step.label}. A colleague has changed it since.`;
  const said = `${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}.`;
  return overtaken ? `${said} What a colleague has changed since stays.` : said;
}

/** Says what each undo and redo did, and carries it into the other documents that it concerns. */
export function UndoStatus(): ReactNode {
  const { history } = useWorkspace().session;
  const reversal = useSyncExternalStore(history.subscribe, history.getState);
  // The count is the message's key, so that a screen reader announces a repeated message too.
  const [shown, setShown] = useState<{ reversal?: Reversal; count: number }>({ count: 0 });
  if (shown.reversal !== reversal) setShown({ reversal, count: shown.count + 1 });
  const [faded, setFaded] = useState<Reversal>();
  useEffect(() => {
    const timer = setTimeout(() => setFaded(reversal), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [reversal]);

  const [unfinished, setUnfinished] = useState<{ of: Reversal; error?: string }[]>([]);
  const [finish] = useState(() => (of: Reversal): void => {
    const others = (all: typeof unfinished) => all.filter((each) => each.of.step !== of.step);
    const settle = (error?: string): void =>
      setUnfinished((all) =>
        all.flatMap((each) => (each.of !== of ? each : error ? { of, error } : [])),
      );
    setUnfinished((all) => [...others(all), { of }]);
    of.step!.elsewhere!(of.direction).then(
      () => settle(),
      (error: Error) => settle(error.message),
    );
  });
  useEffect(
    () =>
      history.subscribe(() => {
        const latest = history.getState();
        if (latest?.step?.elsewhere) finish(latest);
      }),
    [history, finish],
  );

  return (
    <div className={styles.undone}>
      {unfinished.map(({ of, error }, at) => (
        <Notice key={at} tone={error ? 'error' : 'warning'}>
          Not yet {of.direction}ne in the other documents: {of.step!.label}.{' '}
          {error ?? 'Keep this page open.'}{' '}
          {error && <Chip onClick={() => finish(of)}>Try again</Chip>}
        </Notice>
      ))}
      <div role="status" aria-label="Undo and redo">
        {reversal && reversal !== faded && <p key={shown.count}>{wordingOfReversal(reversal)}</p>}
      </div>
    </div>
  );
}
