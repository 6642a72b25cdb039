import { useSyncExternalStore } from 'react';
import type { Presence } from '@/lib/collab/presence';
import { useWorkspace } from './context';

export function usePresent(): Presence[] {
  const { present } = useWorkspace().session;
  return useSyncExternalStore(present.subscribe, present.getState);
}
