import { type ReactNode, useState } from 'react';
import type { DocumentView, ProjectView, TrackView } from '@/lib/model/api';
import { request } from '../api/client';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { EmptyState } from '../ui/feedback';
import { List, Stack } from '../ui/layout';
import { UploadDialog } from '../uploads/upload-dialog';
import { RecordingItem } from './recording-item';

interface RecordingsDialogProps {
  project: ProjectView;
  document: DocumentView;
  /** Reads the document again. */
  onChanged(): Promise<unknown>;
  onClose(): void;
}

/** A document's recordings, with their offsets and word times. */
export function RecordingsDialog({ onClose, ...props }: RecordingsDialogProps): ReactNode {
  const { project, document, onChanged } = props;
  const [replacing, setReplacing] = useState<TrackView>();
  const [removing, setRemoving] = useState<TrackView>();
  return (
    <>
      <Dialog title={`Recordings of ${document.fileName}`} wide onClose={onClose}>
        {document.tracks.length === 0 ? (
          <EmptyState title="No recordings">Add one from the list of documents.</EmptyState>
        ) : (
          <Stack>
            <p className="muted">
              An offset is the second of a recording at which the transcript’s time 0 lies. When it
              changes, what people placed in the recording stays on its sound.
            </p>
            <List>
              {document.tracks.map((track) => (
                <RecordingItem
                  key={track.id}
                  {...props}
                  track={track}
                  onReplace={() => setReplacing(track)}
                  onRemove={() => setRemoving(track)}
                />
              ))}
            </List>
          </Stack>
        )}
      </Dialog>
      {replacing && (
        <UploadDialog
          projectId={project.id}
          document={document}
          replaces={replacing}
          onUploaded={onChanged}
          onClose={() => setReplacing(undefined)}
        />
      )}
      {removing && (
        <ConfirmDialog
          title={`Remove ${removing.fileName}?`}
          action="Remove for everyone"
          onConfirm={() => request('DELETE', `/tracks/${removing.id}`).then(onChanged)}
          onClose={() => setRemoving(undefined)}
        >
          Its file and word times are deleted, and that cannot be undone. Decisions stay, and so do
          the exports and releases that hold it.
        </ConfirmDialog>
      )}
    </>
  );
}
