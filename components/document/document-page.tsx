'use client';

import dynamic from 'next/dynamic';
import { useSearchParams } from 'next/navigation';
import {
  type ComponentProps,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import useSWRImmutable from 'swr/immutable';
import type { DocumentSession } from '@/lib/collab/document-session';
import { type DocumentView, isTrackUnderWay, type ProjectView } from '@/lib/model/api';
import type { Content } from '@/lib/model/segment';
import { type ApiError, refresh, request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { openSession } from '../api/open-session';
import { useUser } from '../sign-in/session';
import { EmptyState } from '../ui/feedback';
import { useProjectData } from '../workspace/use-project-data';
import { statusTextOf } from './save-status';

// video.js and wavesurfer.js touch the DOM when they are imported, so this is never prerendered.
const WorkspaceScreen = dynamic(async () => (await import('./workspace-screen')).WorkspaceScreen, {
  ssr: false,
});

function WhenReady(props: Omit<ComponentProps<typeof WorkspaceScreen>, 'work'>): ReactNode {
  const { session, source } = props;
  useLayoutEffect(() => session.setSource(source), [session, source]);
  const { subscribe, getState } = session;
  const work = useSyncExternalStore(subscribe, () => getState().ready && getState().work);
  const advice = useSyncExternalStore(
    subscribe,
    () => !getState().ready && statusTextOf(getState().status).advice,
  );
  if (work) return <WorkspaceScreen {...props} work={work} />;
  return <EmptyState title="Loading the team’s decisions…">{advice}</EmptyState>;
}

function OpenDocument({
  project,
  document,
}: {
  project: ProjectView;
  document: DocumentView;
}): ReactNode {
  const user = useUser();
  const [session, setSession] = useState<DocumentSession>();
  // The effect depends on ids and not on the objects, so that refetching them does not close the
  // session.
  const open = useEffectEvent(() => openSession(user, project, document));
  const rights = JSON.stringify([project.can, document.sees]);
  useEffect(() => {
    const opened = open();
    setSession(opened.session);
    // The server ends the connection when roles or the document's mode change, so both are fetched
    // again.
    let last: string | undefined;
    opened.session.subscribe(() => {
      const { connection } = opened.session.getState().status;
      if (last && connection !== last && connection !== 'offline')
        void Promise.all([`/documents/${document.id}`, `/projects/${project.id}`].map(refresh));
      last = connection;
    });
    return opened.close;
  }, [project.id, document.id, rights]);

  // The text never changes, but a new track adds its file's name.
  const path = `/documents/${document.id}/content`;
  const answer = useSWRImmutable<Content, ApiError>(
    [path, document.tracks.length],
    () => request<Content>('GET', path),
    {
      compare: Object.is,
      keepPreviousData: true,
    },
  );
  const projectDataAnswer = useProjectData(document, session);
  return (
    <Loaded from={answer}>
      {(content) => (
        <Loaded from={projectDataAnswer}>
          {(projectData) =>
            session && (
              <WhenReady {...{ project, document, source: content, session, projectData }} />
            )
          }
        </Loaded>
      )}
    </Loaded>
  );
}

export function DocumentPage(): ReactNode {
  const id = encodeURIComponent(useSearchParams().get('id') ?? '');
  const documentAnswer = useApi<DocumentView>(`/documents/${id}`, ({ tracks }) =>
    tracks.some(isTrackUnderWay),
  );
  // Load the workspace's scripts while the data is being fetched.
  useEffect(() => void import('./workspace-screen'), []);
  const projectId = documentAnswer.data?.projectId;
  const projectAnswer = useApi<ProjectView>(projectId ? `/projects/${projectId}` : null);
  return (
    <Loaded from={documentAnswer}>
      {(document) => (
        <Loaded from={projectAnswer}>
          {(project) => <OpenDocument key={document.id} project={project} document={document} />}
        </Loaded>
      )}
    </Loaded>
  );
}
