import { useSyncExternalStore } from 'react';
import { useWorkspace } from './context';
import type { Playhead } from './playhead';

/** Reads a value off the playhead. The component renders again only when that value changes. */
export function usePlayhead<T extends string | number | boolean | undefined>(
  read: (playhead: Playhead) => T,
): T {
  const { playhead } = useWorkspace();
  return useSyncExternalStore(playhead.subscribe, () => read(playhead));
}
