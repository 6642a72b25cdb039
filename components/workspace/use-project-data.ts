import { useEffect, useEffectEvent, useMemo, useState, useSyncExternalStore } from 'react';
import type { DocumentSession } from '@/lib/collab/document-session';
import type { Revisions } from '@/lib/collab/messages';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { DocumentView } from '@/lib/model/api';
import type { Scheme } from '@/lib/model/scheme';
import { refresh, useApi } from '../api/client';
import type { Answer } from '../api/loaded';
import { settingsPaths } from '../api/settings-paths';
import type { ProjectData } from '../view/messages';
import { LiveIndex, type NamesAndLabels } from './live-index';

/** Calls `listener` each time that the server tells of the project's revisions. */
function useRevisions(
  session: DocumentSession | undefined,
  listener: (now: Revisions) => void,
): void {
  const hear = useEffectEvent(listener);
  useEffect(() => {
    let last: Revisions | undefined;
    return session?.subscribe(() => {
      const { revisions } = session.getState();
      if (revisions && revisions !== last) hear((last = revisions));
    });
  }, [session]);
}

/**
 * The project's hidden names and labels. They load slowly in a large project, so the page does not
 * wait for them.
 */
function useProjectNames(document: DocumentView, session?: DocumentSession): NamesAndLabels {
  const visibility = JSON.stringify(document.sees);
  const [current, setCurrent] = useState(() => ({ visibility, live: new LiveIndex(document) }));
  if (current.visibility !== visibility) setCurrent({ visibility, live: new LiveIndex(document) });
  const { live } = current;
  const names = useSyncExternalStore(live.subscribe, live.getState);
  useEffect(() => {
    live.catchUp();
    // Finishing a document in another tab gives access to its names, and the socket does not
    // announce that.
    addEventListener('focus', live.catchUp);
    return () => removeEventListener('focus', live.catchUp);
  }, [live]);
  useRevisions(session, live.catchUp);
  return names;
}

/**
 * Loads the project's settings, scheme, hidden names and labels, and follows what colleagues change
 * in them.
 */
export function useProjectData(
  document: DocumentView,
  session?: DocumentSession,
): Answer<ProjectData> {
  const paths = settingsPaths(document);
  // The copies that earlier versions made for offline work have no revision.
  const settingsAnswer = useApi<DetectSettings & { revision?: number }>(paths.settings);
  const schemeAnswer = useApi<Scheme>(paths.scheme);
  const { index, frozen } = useProjectNames(document, session);
  const answers = [settingsAnswer, schemeAnswer];
  const [told, setTold] = useState<number>();
  useRevisions(session, (now) => setTold(now.settings));
  // The scheme does not say which revision it is, and is cheap to read again.
  useEffect(() => void (told !== undefined && refresh(paths.scheme)), [told, paths.scheme]);
  const isBehind =
    told !== undefined && !!settingsAnswer.data && settingsAnswer.data.revision !== told;
  useEffect(() => void (isBehind && refresh(paths.settings)), [isBehind, told, paths.settings]);

  const settings = useMemo(() => {
    if (!settingsAnswer.data) return undefined;
    const { revision, ...rest } = settingsAnswer.data;
    return rest;
  }, [settingsAnswer.data]);
  const { data: scheme } = schemeAnswer;
  const { id: documentId, projectId } = document;
  return {
    data: useMemo(
      () => settings && scheme && { projectId, documentId, settings, scheme, index, frozen },
      [projectId, documentId, settings, scheme, index, frozen],
    ),
    error: answers.find(({ error }) => error)?.error,
    mutate: () => Promise.all(answers.map(({ mutate }) => mutate())),
  };
}
