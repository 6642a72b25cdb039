import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { Tracker, type TrackingState } from './tracker';

const TrackerContext = createContext<Tracker | null>(null);

/** Owns the open document's `Tracker`, so that tracking goes on whatever is selected meanwhile. */
export function TrackerProvider({ children }: { children: ReactNode }): ReactNode {
  const [tracker] = useState(() => new Tracker());
  useEffect(() => () => tracker.cancel(), [tracker]);
  return <TrackerContext value={tracker}>{children}</TrackerContext>;
}

export function useTracker(): Tracker {
  return use(TrackerContext)!;
}

export function useTracking(): TrackingState {
  const tracker = useTracker();
  return useSyncExternalStore(tracker.subscribe, tracker.getState);
}
