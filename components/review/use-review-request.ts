import { refresh, request } from '../api/client';
import { type UserTask, useTask } from '../ui/use-task';
import { explained, useWords } from './words';

/** Where a candidate's routes are, and the view to read again after a change. */
export interface ReviewPaths {
  link: string;
  candidate: string;
}

export function useReviewRequest(paths: ReviewPaths): Omit<UserTask, 'run'> & {
  send(method: string, under: string, body?: object, done?: () => void): void;
} {
  const words = useWords();
  const { run, ...state } = useTask();
  return {
    ...state,
    send: (method, under, body, done) =>
      run(async () => {
        await request(method, paths.candidate + under, body).catch((error: object) =>
          Promise.reject(new Error(explained(words, error))),
        );
        await refresh(paths.link);
        done?.();
      }),
  };
}
