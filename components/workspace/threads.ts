import { useMemo, useSyncExternalStore } from 'react';
import type { Comment } from '@/lib/model/comment';
import { groupBy } from '@/lib/model/group-by';
import { useWorkspace } from './context';

export interface Thread extends Pick<Comment, 'id' | 'range' | 'time'> {
  comments: Comment[];
  resolved: boolean;
}

/** Open threads first. */
function threadsOf(comments: readonly Comment[]): Thread[] {
  const byThread = groupBy(
    comments.toSorted((a, b) => a.at - b.at),
    ({ threadId }) => threadId,
  );
  return Array.from(byThread, ([id, all]) => {
    const { range, time } = all.find((comment) => comment.id === id) ?? {};
    const settled = new Set(all.flatMap(({ resolves = [] }) => resolves));
    const said = all.filter(({ resolves }) => !resolves);
    return {
      id,
      range,
      time,
      comments: said,
      resolved: said.every((comment) => settled.has(comment.id)),
    };
  }).sort((a, b) => Number(a.resolved) - Number(b.resolved));
}

export function useThreads(): Thread[] {
  const { threads } = useWorkspace().session;
  const comments = useSyncExternalStore(threads.subscribe, threads.getState);
  return useMemo(() => threadsOf(comments), [comments]);
}
