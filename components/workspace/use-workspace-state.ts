// Builds the state that `WorkspaceContext` hands out.
import { useSearchParams } from 'next/navigation';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { DocumentView } from '@/lib/model/api';
import { withCorrections } from '@/lib/plan/corrections';
import { openMasks as openMasksIn } from '@/lib/plan/masks';
import { worksUnaided } from '../progress/work-modes';
import { useProposals } from '../proposals/use-proposals';
import { useUser } from '../sign-in/session';
import { currentWorkFor } from '../view/current-work';
import { effectiveIn, useView } from '../view/use-view';
import { linkedRangeIn } from './address';
import type { DialogName, Workspace } from './context';
import { selectedHidden } from './navigation';
import { openSpeechIn } from './open-speech';
import { extentOf, Playhead } from './playhead';
import { resolveSelection, type SelectionTarget } from './selection';
import { useRecordings } from './use-recordings';
import { useSuggestion } from './use-suggestion';
import { useTextTimes } from './use-text-times';
import { wholeWordsAt } from './whole-words';

/** What the page has loaded before the workspace can be shown. */
export type LoadedDocument = Pick<
  Workspace,
  'project' | 'document' | 'source' | 'session' | 'work' | 'projectData'
>;

const NOTHING = [] as const;

/** A playhead that spans all of the document's tracks. It starts at `linkedTime`, from the address. */
function useDocumentPlayhead(document: DocumentView, linkedTime: number): Playhead {
  const extents = document.tracks.map(extentOf);
  const start = Math.min(0, ...extents.map((extent) => extent.start));
  const end = Math.max(0, ...extents.map((extent) => extent.end));
  const playhead = useMemo(() => new Playhead({ start, end }), [start, end]);
  // A changed offset makes a new playhead, which goes on from where the old one stood.
  const leftAt = useRef<number>(undefined);
  useEffect(() => {
    if (leftAt.current !== undefined) playhead.seek(leftAt.current);
    return () => {
      playhead.pause();
      leftAt.current = playhead.time;
    };
  }, [playhead]);
  useEffect(() => void (linkedTime && playhead.seek(linkedTime)), [playhead, linkedTime]);
  return playhead;
}

export function useWorkspaceState(props: LoadedDocument): Workspace {
  const { project, document, source, session, projectData } = props;
  const { recordings, wordTimesError } = useRecordings(document);
  const currentWork = useMemo(() => currentWorkFor(source, recordings), [source, recordings]);
  const work = currentWork(props.work);
  const tracks = document.tracks.filter(({ status }) => status === 'done');
  const [soundId, hear] = useState<string>();
  const sound = tracks.find(({ id }) => id === soundId) ?? tracks.find(({ hasSound }) => hasSound);
  const content = useMemo(() => withCorrections(source, effectiveIn(work)), [source, work]);
  const parameters = useSearchParams();
  const [place] = useState(() => {
    const linked = linkedRangeIn(parameters);
    return linked && wholeWordsAt(content, linked);
  });
  const user = useUser();
  const detection = useProposals(
    worksUnaided(document) ? NOTHING : content.segments,
    projectData.settings,
    place?.segmentId,
  );
  const viewFor = useView(
    { content, found: detection.proposals, projectData, recordings, heardId: sound?.id },
    work,
  );
  const view = viewFor(work);
  const [target, select] = useState<SelectionTarget | undefined>(place && [place]);
  const [dialog, open] = useState<DialogName>();
  const openMasks = useMemo(() => openMasksIn(view, document.tracks), [view, document.tracks]);
  const times = useTextTimes(content, view.effective, recordings);
  const openSpeech = useMemo(
    () => openSpeechIn(view.untyped, view.effective, recordings),
    [view, recordings],
  );
  const selection = resolveSelection(target, [...view.effective, ...openMasks, ...openSpeech]);

  const playhead = useDocumentPlayhead(document, Number(parameters.get('time')));

  const [pictureId, setPictureId] = useState<string>();
  const maskedId = selection?.timed?.kind === 'mask' ? selection.timed.trackId : undefined;
  if (maskedId && maskedId !== pictureId) setPictureId(maskedId);
  const picture =
    tracks.find(({ id }) => id === pictureId) ?? tracks.find(({ hasPicture }) => hasPicture);
  function showPicture(trackId: string): void {
    if (maskedId) select(undefined);
    setPictureId(trackId);
  }

  const canDecide = project.can.includes('layer.write');
  const mark = canDecide ? selectedHidden({ view, selection }) : undefined;
  const suggesting = useSuggestion(projectData.scheme, sound, mark);

  return {
    ...props,
    ...suggesting,
    ...{ user, content, work, detection, view, canDecide },
    ...{ recordings, wordTimesError, times, openSpeech, openMasks, playhead },
    ...{ sound, hear, picture, showPicture, selection, select, dialog, open },
    currentView: () => viewFor(currentWork(session.getState().work)),
    own: work.layers.find(({ ownerId }) => ownerId === user.id)?.decisions ?? [],
  };
}
