import {
  createContext,
  type Dispatch,
  type SetStateAction,
  use,
  useSyncExternalStore,
} from 'react';
import type { DocumentSession } from '@/lib/collab/document-session';
import type { SessionState, SharedWork } from '@/lib/collab/session-state';
import type { DocumentView, ProjectView, TrackView, UserView } from '@/lib/model/api';
import type { Decision } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import type { OpenMask } from '@/lib/plan/masks';
import type { TextTimes } from '@/lib/plan/timing';
import type { Subject } from '../decisions/changes';
import type { OpenSpeech } from '../decisions/untyped-speech';
import type { DialogName } from '../document/dialogs';
import type { Detection } from '../proposals/use-proposals';
import type { Listener } from '../sound/listener';
import type { Tracker } from '../video/tracking/tracker';
import type { Guidance } from '../view/messages';
import type { View } from '../view/view';
import type { Playhead } from './playhead';
import type { Recordings } from './use-recordings';
import type { Suggesting } from './use-suggestion';

/** Text, or the id of a region or mask. */
export type Selection = readonly TextRange[] | string;

/** What every part of the workspace sees. */
export interface Workspace extends Recordings, Suggesting {
  user: UserView;
  project: ProjectView;
  document: DocumentView;
  /** The text as it was read, and with people's corrections among its segments. */
  source: Content;
  content: Content;
  session: DocumentSession;
  /** With its regions on the timeline as it is now. */
  work: SharedWork;
  guidance: Guidance;
  detection: Detection;
  view: View;
  /** The view with the change that was just made, before the page has drawn it. */
  currentView(): View;
  /** This person's decisions. */
  own: readonly Decision[];
  canDecide: boolean;
  playhead: Playhead;
  listener: Listener;
  times: TextTimes;
  /** Speech that nobody typed, and that nobody has silenced or kept. */
  openSpeech: OpenSpeech[];
  tracker: Tracker;
  /** The stretches in which a view is black until someone decides on it. */
  openMasks: OpenMask[];
  /** The track that is heard, and the view that new masks go into. They may be the same. */
  sound?: TrackView;
  picture?: TrackView;
  subject?: Subject;
  hear: (trackId: string) => void;
  open(dialog: DialogName): void;
  select: Dispatch<SetStateAction<Selection | undefined>>;
  showPicture(trackId: string): void;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  return use(WorkspaceContext)!;
}

/** For the few parts that show the status. It changes twice with each decision. */
export function useSessionState(): SessionState {
  const { session } = useWorkspace();
  return useSyncExternalStore(session.subscribe, session.getState);
}
