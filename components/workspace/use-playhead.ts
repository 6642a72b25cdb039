import { useSyncExternalStore } from 'react';
import { useWorkspace } from './context';
import type { Playhead } from './playhead';

/** Something read off the playhead. The component is drawn again only when that changes. */
export function usePlayhead<T extends string | number | boolean | undefined>(
  read: (playhead: Playhead) => T,
): T {
  const { playhead } = useWorkspace();
  return useSyncExternalStore(playhead.subscribe, () => read(playhead));
}
