import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { SharedWork } from '@/lib/collab/session-state';
import type { Decision } from '@/lib/model/decision';
import { memoisedFor } from '@/lib/model/memoised';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import type { ViewInputs, ViewReply, ViewRequest } from './messages';
import type { View } from './view';
import { viewOf, ViewStore } from './view-store';

export const effectiveIn = memoisedFor(({ layers, rulings }: SharedWork): Decision[] =>
  effectiveDecisions(layers, rulings),
);

/**
 * Makes a store for the view worker. `start` starts the worker, and returns a function that ends
 * it.
 */
function connect(): { store: ViewStore; start(): () => void } {
  let worker: Worker;
  let ending: ReturnType<typeof setTimeout> | undefined;
  const ask = (request: ViewRequest): Promise<ViewReply> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<ViewReply>) => resolve(data);
      worker.onerror = ({ message }) => resolve({ error: message || 'The worker did not start.' });
      worker.postMessage(request);
    });
  return {
    store: new ViewStore(ask),
    start() {
      // In development React ends an effect and starts it again at once. The worker has to outlive
      // that, since the store sends it only what has changed.
      if (ending) clearTimeout(ending);
      else worker = new Worker(new URL('../../workers/view.ts', import.meta.url));
      return () => {
        ending = setTimeout(() => worker.terminate());
      };
    },
  };
}

/**
 * Returns a function from the team's work to its view. It also takes work that is newer than this
 * render.
 */
export function useView(
  { content, found, projectData, recordings, heardId }: Omit<ViewInputs, 'edits'>,
  work: SharedWork,
): (work: SharedWork) => View {
  const [{ store, start }] = useState(connect);
  useEffect(start, [start]);
  useEffect(
    () =>
      store.update({
        ...{ content, found, projectData, recordings, heardId },
        edits: work.edits,
        effective: effectiveIn(work),
        layers: work.layers,
      }),
    [store, content, found, projectData, recordings, heardId, work],
  );
  const answered = useSyncExternalStore(store.subscribe, store.getState);
  return useMemo(
    () =>
      memoisedFor((now: SharedWork) =>
        viewOf({ content, found, effective: effectiveIn(now) }, answered),
      ),
    [content, found, answered],
  );
}
