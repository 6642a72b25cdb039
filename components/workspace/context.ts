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
import type { Content } from '@/lib/model/segment';
import type { OpenMask } from '@/lib/plan/masks';
import type { TextTimes } from '@/lib/plan/timing';
import type { Detection } from '../proposals/use-proposals';
import type { ProjectData } from '../view/messages';
import type { View } from '../view/view';
import type { OpenSpeech } from './open-speech';
import type { Playhead } from './playhead';
import type { Selection, SelectionTarget } from './selection';
import type { Recordings } from './use-recordings';
import type { Suggesting } from './use-suggestion';

/** The dialogs that any part can open by name. The document's page says which component each is. */
export type DialogName =
  'comment' | 'concordance' | 'correction' | 'palette' | 'search' | 'shortcuts';

/** The state of an open document, which all its features share. */
export interface Workspace extends Recordings, Suggesting {
  user: UserView;
  project: ProjectView;
  document: DocumentView;
  /** The text as it was read, and with people's corrections among its segments. */
  source: Content;
  content: Content;
  session: DocumentSession;
  /** Everybody's decisions, with regions moved to where the current offsets put them. */
  work: SharedWork;
  projectData: ProjectData;
  detection: Detection;
  view: View;
  /** The view including a decision made in this same event, which React has not rendered yet. */
  currentView(): View;
  /** This person's decisions. */
  own: readonly Decision[];
  canDecide: boolean;
  playhead: Playhead;
  times: TextTimes;
  /** Speech that nobody typed, and that nobody has silenced or kept. */
  openSpeech: OpenSpeech[];
  /** The stretches in which a camera's picture is black until someone decides on its mask. */
  openMasks: OpenMask[];
  /** The track that is heard, and the camera that new masks go into. They may be the same track. */
  sound?: TrackView;
  picture?: TrackView;
  selection?: Selection;
  hear: (trackId: string) => void;
  /** The dialog that is open. */
  dialog?: DialogName;
  open(dialog: DialogName | undefined): void;
  select: Dispatch<SetStateAction<SelectionTarget | undefined>>;
  showPicture(trackId: string): void;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  return use(WorkspaceContext)!;
}

/** For the few components that show the save status. They render twice more for each decision. */
export function useSessionState(): SessionState {
  const { session } = useWorkspace();
  return useSyncExternalStore(session.subscribe, session.getState);
}
