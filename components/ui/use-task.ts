import { useState } from 'react';
import { messageOf } from '@/lib/model/errors';

export interface UserTask {
  busy: boolean;
  /** Why the last run failed. */
  error?: string;
  run(work: () => Promise<unknown>): void;
}

/** The state of something that the user starts and waits for. */
export function useTask(): UserTask {
  const [state, setState] = useState<Omit<UserTask, 'run'>>({ busy: false });
  function run(work: () => Promise<unknown>): void {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error: messageOf(error) }),
    );
  }
  return { ...state, run };
}
