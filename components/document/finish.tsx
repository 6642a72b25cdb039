import { CircleCheck } from 'lucide-react';
import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { shareReader } from '@/lib/progress/share-read';
import { counted } from '@/lib/text/plural';
import { refresh, request } from '../api/client';
import { NextDocument } from '../progress/my-work';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Form } from '../ui/form';
import { needsListening } from '../view/view';
import { useSessionState, useWorkspace } from '../workspace/context';

/** The share of the text, by its length, that has stood on this person's screen for a moment. */
function useShareRead(): number {
  const { session, source } = useWorkspace();
  const read = useSyncExternalStore(session.readProgress.subscribe, session.readProgress.getState);
  const shareOf = useMemo(() => shareReader(source), [source]);
  return useMemo(() => shareOf(read), [shareOf, read]);
}

export function Finish(): ReactNode {
  const state = useSessionState();
  const { document, view, detection, openMasks, openSpeech, sound } = useWorkspace();
  const percent = Math.floor(100 * useShareRead());
  const [asking, setAsking] = useState(false);
  const { id, finished, mode } = document;
  const unplaced = sound ? view.hidden.filter(needsListening).length : 0;
  const left = [
    percent < 100 && `${100 - percent}% of the text is unread.`,
    detection.searching && 'The search for names is not done.',
    view.undecided.length > 0 &&
      `${counted(view.undecided.length, 'proposal is', 'proposals are')} undecided.`,
    unplaced > 0 &&
      `${counted(unplaced, 'hidden mention has', 'hidden mentions have')} no sure place in the sound.`,
    openSpeech.length > 0 &&
      `Nobody has listened to ${counted(openSpeech.length, 'stretch', 'stretches')} of untyped speech.`,
    openMasks.length > 0 && `${counted(openMasks.length, 'mask is', 'masks are')} not confirmed.`,
  ];

  async function change(): Promise<void> {
    await request(finished ? 'DELETE' : 'PUT', `/documents/${id}/finished`);
    setAsking(false);
    await refresh(`/documents/${id}`);
  }
  return (
    <>
      <span className="muted">{percent}% read</span>
      <Button
        variant="quiet"
        aria-pressed={finished}
        disabled={finished && mode === 'independent'}
        onClick={() => setAsking(true)}
      >
        <CircleCheck /> {finished ? 'Finished' : 'Finish…'}
      </Button>
      <NextDocument document={document} />
      {asking && (
        <Dialog
          title={finished ? 'Take it up again?' : 'Mark it finished?'}
          onClose={() => setAsking(false)}
        >
          <Form
            action={finished ? 'Mark it unfinished' : 'Mark it finished'}
            disabled={!state.status.saved}
            onSubmit={change}
          >
            <p>
              {mode === 'independent'
                ? 'You will then see your colleagues’ work. That cannot be undone.'
                : 'Your colleagues see who has finished. You can still change your decisions.'}
            </p>
            <Notice tone="warning">{!finished && left.filter(Boolean).join(' ')}</Notice>
            <Notice>
              {!state.status.saved && 'This has to wait until the server has your decisions.'}
            </Notice>
          </Form>
        </Dialog>
      )}
    </>
  );
}
