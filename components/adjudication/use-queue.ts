import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { seenIn } from '@/lib/adjudication/choices';
import type { Disagreement } from '@/lib/adjudication/disagreements';
import type { Content } from '@/lib/model/segment';
import type { DecidedDocument } from '@/lib/plan';
import { effectiveIn } from '../view/use-view';
import { useWorkspace } from '../workspace/context';

export type QueueRequest = Omit<DecidedDocument, 'content'> & { content?: Content };

export interface QueueReply {
  items: Disagreement[];
  error?: string;
}

export interface Queue extends QueueReply {
  /** Whether `items` takes in the latest decisions. */
  isCurrent: boolean;
}

/**
 * While the queue is closed, it is computed only after this long without a change, so that
 * annotating stays quick.
 */
const IDLE_MS = 1500;

/** The document's open disagreements, worked out in a worker. What is ruled on leaves at once. */
export function useQueue(isUrgent: boolean): Queue {
  const { content, work, session, view } = useWorkspace();
  const owners = useSyncExternalStore(session.subscribe, () => session.getState().owners);
  const { hiddenNames } = view;
  const wanted = useMemo((): DecidedDocument => {
    const finishes = owners.flatMap(({ id, basis }) =>
      basis ? { ownerId: id, basis, decisions: [] } : [],
    );
    return { content, layers: work.layers, rulings: work.rulings, finishes, hiddenNames };
  }, [content, work, owners, hiddenNames]);
  const [answer, setAnswer] = useState<QueueReply & { to?: DecidedDocument }>({ items: [] });
  const running = useRef<{ worker: Worker; content?: Content; isBusy?: boolean }>(undefined);
  // With a single layer, there can be a disagreement only with a ruling or with a colleague's hide
  // in another document.
  const mayDiffer =
    work.layers.length > 1 ||
    work.rulings.length > 0 ||
    hiddenNames.some(({ by }) => by.some((id) => id !== work.layers[0]?.ownerId));

  useEffect(
    () => () => {
      running.current?.worker.terminate();
      running.current = undefined;
    },
    [],
  );
  useEffect(() => {
    if (!mayDiffer || answer.to === wanted || running.current?.isBusy) return;
    function ask(): void {
      const own = (running.current ??= {
        worker: new Worker(new URL('../../workers/disagreements.ts', import.meta.url)),
      });
      function settle(reply: QueueReply): void {
        own.isBusy = false;
        setAnswer({ ...reply, to: wanted });
      }
      own.worker.onmessage = ({ data }: MessageEvent<QueueReply>) => settle(data);
      own.worker.onerror = ({ message }) => {
        running.current = undefined;
        own.worker.terminate();
        settle({ items: [], error: message || 'The worker did not start.' });
      };
      const isKnown = own.content === wanted.content;
      own.worker.postMessage({
        ...wanted,
        content: isKnown ? undefined : wanted.content,
      } satisfies QueueRequest);
      own.content = wanted.content;
      own.isBusy = true;
    }
    const timer = setTimeout(ask, isUrgent || !answer.to ? 0 : IDLE_MS);
    return () => clearTimeout(timer);
  }, [wanted, answer, mayDiffer, isUrgent]);

  const items = useMemo(() => {
    if (answer.items.length === 0) return answer.items;
    const effective = new Set(effectiveIn(work).map(({ id }) => id));
    return answer.items.filter((item) => seenIn(item).every((id) => effective.has(id)));
  }, [answer, work]);
  return { items, error: answer.error, isCurrent: !mayDiffer || answer.to === wanted };
}
