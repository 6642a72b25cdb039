import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { useWorkspace } from '../workspace/context';
import { ExcerptPlayer, type ExcerptPlayerState } from './excerpt-player';

const ExcerptPlayerContext = createContext<ExcerptPlayer | null>(null);

/** Owns the open document's `ExcerptPlayer`, which falls silent whenever the playhead moves. */
export function ExcerptPlayerProvider({ children }: { children: ReactNode }): ReactNode {
  const { playhead, selection } = useWorkspace();
  const [player] = useState(() => new ExcerptPlayer());
  useEffect(() => () => player.close(), [player]);
  useEffect(() => playhead.subscribe(() => player.stop()), [playhead, player]);
  const selected = selection?.ranges ?? selection?.timed.id;
  useEffect(() => player.clearError(), [player, selected]);
  return <ExcerptPlayerContext value={player}>{children}</ExcerptPlayerContext>;
}

export function useExcerptPlayer(): ExcerptPlayer {
  return use(ExcerptPlayerContext)!;
}

export function useExcerptPlayerState(): ExcerptPlayerState {
  const player = useExcerptPlayer();
  return useSyncExternalStore(player.subscribe, player.getState);
}
