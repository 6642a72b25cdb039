import { Command, Keyboard as KeyboardIcon } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, Suspense, useEffect, useMemo, useRef, useState } from 'react';
import type { Decision } from '@/lib/model/decision';
import { withCorrections } from '@/lib/plan/corrections';
import { openMasks as openMasksIn } from '@/lib/plan/masks';
import { Keyboard } from '../commands/keyboard';
import { isTimed, type Subject } from '../decisions/changes';
import { openSpeechIn } from '../decisions/untyped-speech';
import { worksUnaided } from '../progress/work-modes';
import { useProposals } from '../proposals/use-proposals';
import { useUser } from '../shell/signed-in';
import { TopBar } from '../shell/top-bar';
import { Listener } from '../sound/listener';
import { Timeline } from '../timeline/timeline';
import { wholeWordsAt } from '../transcript/picked-text';
import { Transcript } from '../transcript/transcript';
import { IconButton } from '../ui/button';
import { Tracker } from '../video/tracking/tracker';
import { currentWorkFor } from '../view/current-work';
import { effectiveIn, useView } from '../view/use-view';
import { placeIn } from '../workspace/address';
import { type Selection, type Workspace, WorkspaceContext } from '../workspace/context';
import { selectedHidden } from '../workspace/navigation';
import { extentOf, Playhead } from '../workspace/playhead';
import { useRecordings } from '../workspace/use-recordings';
import { useSuggestion } from '../workspace/use-suggestion';
import { useTextTimes } from '../workspace/use-text-times';
import { Deferred } from './deferred';
import { type DialogName, DIALOGS } from './dialogs';
import { Finish } from './finish';
import { Notices, RecordingNotices } from './notices';
import { WhoIsHere } from './presence';
import { SaveStatus } from './save-status';
import { SidePanels } from './side-panels';
import styles from './document.module.css';

const VideoPanel = dynamic(async () => (await import('../video/video-panel')).VideoPanel);

const NOTHING = [] as const;

function subjectOf(
  selection: Selection | undefined,
  effective: readonly Decision[],
): Subject | undefined {
  if (typeof selection !== 'string') return selection && { ranges: selection };
  const timed = effective.find(({ id }) => id === selection);
  return timed && isTimed(timed) ? { timed } : undefined;
}

/** Transcript, picture and timeline of one document. */
export function WorkspaceScreen(
  props: Pick<Workspace, 'project' | 'document' | 'source' | 'session' | 'work' | 'guidance'>,
): ReactNode {
  const { project, document, source, session, guidance } = props;
  const { recordings, wordTimesError } = useRecordings(document);
  const currentWork = useMemo(() => currentWorkFor(source, recordings), [source, recordings]);
  const work = currentWork(props.work);
  const tracks = document.tracks.filter(({ status }) => status === 'done');
  const [soundId, hear] = useState<string>();
  const sound = tracks.find(({ id }) => id === soundId) ?? tracks.find(({ hasSound }) => hasSound);
  const content = useMemo(() => withCorrections(source, effectiveIn(work)), [source, work]);
  const parameters = useSearchParams();
  const [place] = useState(() => {
    const linked = placeIn(parameters);
    return linked && wholeWordsAt(content, linked);
  });
  const user = useUser();
  const detection = useProposals(
    worksUnaided(document) ? NOTHING : content.segments,
    guidance.settings,
    place?.segmentId,
  );
  const viewFor = useView(
    { content, found: detection.proposals, guidance, recordings, heardId: sound?.id },
    work,
  );
  const view = viewFor(work);
  const [selection, select] = useState<Selection | undefined>(place && [place]);
  const [dialog, open] = useState<DialogName>();
  const OpenDialog = dialog && DIALOGS[dialog];
  const openMasks = useMemo(() => openMasksIn(view, document.tracks), [view, document.tracks]);
  const times = useTextTimes(content, view.effective, recordings);
  const openSpeech = useMemo(
    () => openSpeechIn(view.untyped, view.effective, recordings),
    [view, recordings],
  );
  const subject = subjectOf(selection, [...view.effective, ...openMasks, ...openSpeech]);
  const [tracker] = useState(() => new Tracker());
  useEffect(() => () => tracker.cancel(), [tracker]);

  const extents = document.tracks.map(extentOf);
  const start = Math.min(0, ...extents.map((extent) => extent.start));
  const end = Math.max(0, ...extents.map((extent) => extent.end));
  const playhead = useMemo(() => new Playhead({ start, end }), [start, end]);
  // A new offset makes a new playhead, which goes on from where the old one stood.
  const leftAt = useRef<number>(undefined);
  useEffect(() => {
    if (leftAt.current !== undefined) playhead.seek(leftAt.current);
    return () => {
      playhead.pause();
      leftAt.current = playhead.time;
    };
  }, [playhead]);
  const linkedTime = Number(parameters.get('time'));
  useEffect(() => void (linkedTime && playhead.seek(linkedTime)), [playhead, linkedTime]);

  const [pictureId, setPictureId] = useState<string>();
  const maskedId = subject?.timed?.kind === 'mask' ? subject.timed.trackId : undefined;
  if (maskedId && maskedId !== pictureId) setPictureId(maskedId);
  const picture =
    tracks.find(({ id }) => id === pictureId) ?? tracks.find(({ hasPicture }) => hasPicture);
  function showPicture(trackId: string): void {
    if (maskedId) select(undefined);
    setPictureId(trackId);
  }

  const canDecide = project.can.includes('layer.write');
  const mark = canDecide ? selectedHidden({ view, subject }) : undefined;
  const suggesting = useSuggestion(guidance.scheme, sound, mark);
  const [listener] = useState(() => new Listener());
  useEffect(() => () => listener.close(), [listener]);
  useEffect(() => playhead.subscribe(() => listener.stop()), [playhead, listener]);
  useEffect(() => listener.clearError(), [listener, selection]);

  const workspace: Workspace = {
    ...{
      ...props,
      content,
      open,
      user,
      detection,
      view,
      playhead,
      listener,
      ...suggesting,
      ...{ work, recordings, wordTimesError, times, openSpeech, hear },
      canDecide,
      sound,
      picture,
      showPicture,
      openMasks,
      tracker,
      subject,
      select,
    },
    currentView: () => viewFor(currentWork(session.getState().work)),
    own: work.layers.find(({ ownerId }) => ownerId === user.id)?.decisions ?? [],
  };
  return (
    <WorkspaceContext value={workspace}>
      <div className={styles.workspace}>
        <TopBar project={project} title={document.fileName}>
          <WhoIsHere />
          {workspace.canDecide && <Finish />}
          <SaveStatus />
          <IconButton
            icon={Command}
            label="Command palette"
            shortcut="Ctrl+K"
            onClick={() => open('palette')}
          />
          <IconButton
            icon={KeyboardIcon}
            label="Keyboard shortcuts"
            shortcut="?"
            onClick={() => open('shortcuts')}
          />
        </TopBar>
        <main className={styles.main}>
          <Notices />
          <div className={styles.columns}>
            <Transcript />
            <div className={styles.side}>
              {picture && (
                <Suspense>
                  <VideoPanel />
                </Suspense>
              )}
              <SidePanels />
            </div>
          </div>
          <RecordingNotices />
          {tracks.length > 0 && (
            <Deferred>
              <Timeline tracks={tracks} />
            </Deferred>
          )}
        </main>
        <Keyboard />
        {OpenDialog && <OpenDialog onClose={() => open(undefined)} />}
      </div>
    </WorkspaceContext>
  );
}
