import { Command, Keyboard as KeyboardIcon } from 'lucide-react';
import dynamic from 'next/dynamic';
import { type ReactNode, Suspense } from 'react';
import { Keyboard } from '../commands/keyboard';
import { TopBar } from '../shell/top-bar';
import { ExcerptPlayerProvider } from '../sound/excerpt-player-context';
import { Timeline } from '../timeline/timeline';
import { Transcript } from '../transcript/transcript';
import { IconButton } from '../ui/button';
import { TrackerProvider } from '../video/tracking/tracker-context';
import { WorkspaceContext } from '../workspace/context';
import { type LoadedDocument, useWorkspaceState } from '../workspace/use-workspace-state';
import { Deferred } from './deferred';
import { DIALOGS } from './dialogs';
import { Finish } from './finish';
import { Notices, RecordingNotices } from './notices';
import { WhoIsHere } from './presence';
import { SaveStatus } from './save-status';
import { SidePanels } from './side-panels';
import styles from './document.module.css';

const VideoPanel = dynamic(async () => (await import('../video/video-panel')).VideoPanel);

/** Transcript, picture and timeline of one document. */
export function WorkspaceScreen(props: LoadedDocument): ReactNode {
  const workspace = useWorkspaceState(props);
  const { project, document, picture, dialog, open } = workspace;
  const tracks = document.tracks.filter(({ status }) => status === 'done');
  const OpenDialog = dialog && DIALOGS[dialog];
  return (
    <WorkspaceContext value={workspace}>
      <ExcerptPlayerProvider>
        <TrackerProvider>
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
        </TrackerProvider>
      </ExcerptPlayerProvider>
    </WorkspaceContext>
  );
}
