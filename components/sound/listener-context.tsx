import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { useWorkspace } from '../workspace/context';
import { Listener, type Listening } from './listener';

const ListenerContext = createContext<Listener | null>(null);

/** Owns the open document's `Listener`, which falls silent whenever the playhead moves. */
export function ListenerProvider({ children }: { children: ReactNode }): ReactNode {
  const { playhead, subject } = useWorkspace();
  const [listener] = useState(() => new Listener());
  useEffect(() => () => listener.close(), [listener]);
  useEffect(() => playhead.subscribe(() => listener.stop()), [playhead, listener]);
  const selected = subject?.ranges ?? subject?.timed.id;
  useEffect(() => listener.clearError(), [listener, selected]);
  return <ListenerContext value={listener}>{children}</ListenerContext>;
}

export function useListener(): Listener {
  return use(ListenerContext)!;
}

export function useListening(): Listening {
  const listener = useListener();
  return useSyncExternalStore(listener.subscribe, listener.getState);
}
