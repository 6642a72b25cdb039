// What the API answers, shared by the server and the pages. Dates are ISO 8601 strings.
import type { MediaChoice } from './media-choice';
import type { TextRange } from './mention';
import type { Action, Role } from './role';

export const MIN_PASSWORD_LENGTH = 10;

export interface ErrorBody {
  error: { code: string; message: string };
}

export interface Person {
  id: string;
  name: string;
}

export interface UserView extends Person {
  email: string;
  canCreateProjects: boolean;
}

export interface SessionView {
  user: UserView | null;
  /** Set while there is no account yet. */
  setup: { needsToken: boolean } | null;
  /** The name of the institution's sign-in provider, if there is one. */
  institution?: string;
}

export interface AccountView {
  hasPassword: boolean;
  /** Whether the institution's sign-in opens this account. */
  isConnected: boolean;
}

export interface TokenView {
  id: string;
  name: string;
  createdAt: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
}

export interface ProjectView {
  id: string;
  name: string;
  language: string;
  documentCount: number;
  roles: Role[];
  can: Action[];
  approvalsNeeded: number;
  /** Set where the originals have a last day. They are `due` while the team is being warned. */
  originals: { deleteAt: string; state: 'kept' | 'due' | 'deleted' } | null;
}

export interface MemberView extends Person {
  email: string;
  roles: Role[];
}

export interface InvitationView {
  id: string;
  roles: Role[];
  expiresAt: string;
}

export interface InvitationOffer {
  projectName: string;
  roles: Role[];
}

export interface JobView {
  status: 'queued' | 'running' | 'done' | 'failed';
  /** From 0 to 1. */
  progress: number;
  error: string | null;
}

/**
 * The state of a recording's alignment. The last result stays while it is aligned again, and if
 * that fails.
 */
interface AlignmentView extends JobView {
  /** Changes with each new result. Null until there is one. */
  stamp: string | null;
  /** Whether the transcript belongs to the recording. */
  fits: boolean | null;
}

/** Whether a recording is still being prepared or aligned. */
export function isTrackUnderWay(track: JobView & { alignment?: JobView | null }): boolean {
  return isUnderWay(track) || (!!track.alignment && isUnderWay(track.alignment));
}

export interface FoundOffset {
  offset: number;
  /**
   * The recording with the same sound against which the offset was found. Null if it was found from
   * the transcript's times.
   */
  trackId: string | null;
  /** Whether the track's offset is as near to it as it can be found. */
  isInUse: boolean;
}

/** What stays of a removed recording: its clock, since regions and masks were placed in it. */
export interface RemovedTrackView extends Pick<
  TrackView,
  'id' | 'hasSound' | 'offset' | 'earlierOffsets' | 'addedAt'
> {
  /** How many of the document's tracks come before it. */
  after: number;
}

export interface TrackView extends JobView {
  id: string;
  fileName: string;
  hasPicture: boolean;
  hasSound: boolean;
  duration: number;
  /** Seconds into the track at which the document's time 0 lies. */
  offset: number;
  /** The offsets that it had before, oldest first, each until a time in milliseconds. */
  earlierOffsets?: { offset: number; until: number }[];
  width: number | null;
  height: number | null;
  frameRate: number | null;
  /** Milliseconds since 1970, if it is known. */
  addedAt?: number | null;
  /**
   * The offset that aligning or comparing the sound has found. It is applied unless a person has
   * set one.
   */
  foundOffset?: FoundOffset | null;
  /** An earlier recording of the project that is the same file. */
  duplicateOf?: { documentId: string; documentName: string; fileName: string } | null;
  /** The recording that goes once this one is prepared. */
  replacesId?: string | null;
  /** Null if it was never asked for. An offline copy may be from before this field. */
  alignment?: AlignmentView | null;
}

/** In an independent document, an annotator sees nothing of the others' work until finished. */
export const MODES = ['together', 'independent'] as const;

/** What the server lets this person see beside their own layer. */
export interface Visibility {
  /** Whether they see their colleagues' layers, comments and presence, and the rulings. */
  colleagues: boolean;
  entities: boolean;
}

export interface SearchResult extends TextRange {
  documentId: string;
  fileName: string;
  excerpt: string;
  excerptStart: number;
}

export interface DocumentView {
  id: string;
  projectId: string;
  fileName: string;
  format: string;
  wordCount: number;
  createdAt: string;
  tracks: TrackView[];
  removedTracks?: RemovedTrackView[];
  /** The speakers whose dominant hand is the left. An offline copy may be from before this. */
  leftHanded?: string[];
  mode: (typeof MODES)[number];
  /** Whether those who work on it independently are shown proposals. */
  withProposals: boolean;
  /** Whether this person has finished it. */
  finished: boolean;
  sees: Visibility;
}

export interface ExportView extends JobView {
  id: string;
  requester: string;
  documentCount: number;
  media: MediaChoice;
  step: string | null;
  notices: string[];
  bytes: number | null;
  createdAt: string;
}

export function isUnderWay({ status }: JobView): boolean {
  return status === 'queued' || status === 'running';
}

/** The format of a document that has recordings alone. */
export const NO_TRANSCRIPT = 'none';

/** A name that was hidden in a deleted document, and stays hidden in the others. */
export interface DeletedName {
  name: string;
  category: string;
  deletedAt: string;
}
