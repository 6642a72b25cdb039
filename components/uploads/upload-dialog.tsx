import { Upload, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { ACCEPTED_EXTENSIONS, ENCODINGS, FORMATS } from '@/lib/formats';
import type { DocumentView, TrackView } from '@/lib/model/api';
import { messageOf } from '@/lib/model/errors';
import { MEDIA_EXTENSIONS } from '@/lib/model/media';
import { counted } from '@/lib/text/plural';
import { ApiError, request } from '../api/client';
import { Chip } from '../ui/chip';
import { Dialog } from '../ui/dialog';
import { Notice, Progress } from '../ui/feedback';
import { Field, Select } from '../ui/field';
import { Form } from '../ui/form';
import { formatBytes } from '../ui/format';
import { Item, List, Row, Stack } from '../ui/layout';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { pairFiles } from './pairing';
import { uploadResumably } from './resumable';
import styles from './upload-dialog.module.css';

interface UploadDialogProps {
  projectId: string;
  /** Given to add recordings to a document that exists. */
  document?: DocumentView;
  /** The recording of that document whose place the new one takes. */
  replaces?: TrackView;
  onUploaded(): Promise<unknown>;
  onClose(): void;
}

const bytesOf = (files: readonly File[]): number => files.reduce((sum, { size }) => sum + size, 0);

function targetOf({
  projectId,
  document,
  replaces,
}: Pick<UploadDialogProps, 'projectId' | 'document' | 'replaces'>): {
  title: string;
  path: string;
} {
  if (replaces)
    return { title: `Replace ${replaces.fileName}`, path: `/tracks/${replaces.id}/replacement` };
  if (document)
    return {
      title: `Add a recording to ${document.fileName}`,
      path: `/documents/${document.id}/tracks`,
    };
  return { title: 'Add documents', path: `/projects/${projectId}/documents` };
}

function DropZone({
  recordingsOnly,
  onFiles,
}: {
  recordingsOnly: boolean;
  onFiles(files: File[]): void;
}): ReactNode {
  return (
    <label
      className={styles.drop}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        onFiles([...event.dataTransfer.files]);
      }}
    >
      <Upload />
      <strong>
        Choose or drop {recordingsOnly ? 'audio or video' : 'transcripts and their recordings'}
      </strong>
      {!recordingsOnly && (
        <span className="muted small">
          {FORMATS.map(({ label }) => label).join(', ')}. Recordings are paired with them by name.
        </span>
      )}
      <input
        className="visually-hidden"
        type="file"
        multiple
        accept={[...(recordingsOnly ? [] : ACCEPTED_EXTENSIONS), ...MEDIA_EXTENSIONS].join(',')}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          input.value = '';
        }}
      />
    </label>
  );
}

export function UploadDialog({
  projectId,
  document,
  replaces,
  onUploaded,
  onClose,
}: UploadDialogProps): ReactNode {
  /** The files of each document to be. */
  const [groups, setGroups] = useState<File[][]>([]);
  /** By a group's first file. */
  const [failures, setFailures] = useState(new Map<File, unknown>());
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);
  useLeaveWarning(progress !== undefined);
  const { title, path } = targetOf({ projectId, document, replaces });

  function add(added: File[]): void {
    const files = [
      ...groups.flat().filter(({ name }) => !added.some((file) => file.name === name)),
      ...added,
    ];
    if (replaces) setGroups(files.slice(-1).map((file) => [file]));
    else setGroups(document ? [files] : pairFiles(files));
  }
  const leaveOut = (file: File): void =>
    setGroups(
      groups
        .map((files) => files.filter((each) => each !== file))
        .filter(({ length }) => length > 0),
    );

  /** A document that is refused stays in the list with its reason, and the others go in. */
  async function send(fields: Record<string, FormDataEntryValue>): Promise<void> {
    const { signal } = (running.current = new AbortController());
    const total = bytesOf(groups.flat()) || 1;
    const failed = new Map<File, unknown>();
    let done = 0;
    setProgress(0);
    for (const files of groups) {
      try {
        const uploads: string[] = [];
        for (const file of files) {
          uploads.push(
            await uploadResumably(
              projectId,
              file,
              (sent) => setProgress((done + sent) / total),
              signal,
            ),
          );
          done += file.size;
        }
        await request('POST', path, { uploads, encoding: fields[files[0]!.name] });
        setGroups((left) => left.filter((each) => each !== files));
        await onUploaded();
      } catch (error) {
        if (signal.aborted) return;
        failed.set(files[0]!, error);
      }
    }
    setProgress(undefined);
    setFailures(failed);
    if (failed.size === 0) onClose();
  }

  function groupItem(files: File[]): ReactNode {
    const failure = failures.get(files[0]!);
    const below = (
      <Stack gap={2}>
        <Row gap={1}>
          {files.map((file) => (
            <Chip
              key={file.name}
              aria-label={`Leave out ${file.name}`}
              disabled={progress !== undefined}
              onClick={() => leaveOut(file)}
            >
              {file.name} <X />
            </Chip>
          ))}
        </Row>
        <Notice tone="error">{!!failure && messageOf(failure)}</Notice>
        {failure instanceof ApiError && failure.code === 'encoding' && (
          <Field
            label="Encoding"
            hint="Choose the one that the transcript was saved in, and upload again."
          >
            <Select name={files[0]!.name}>
              {ENCODINGS.map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
        )}
      </Stack>
    );
    return (
      <Item
        key={files[0]!.name}
        title={files[0]!.name}
        detail={`${counted(files.length, 'file')} · ${formatBytes(bytesOf(files))}`}
        below={below}
      />
    );
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        action="Upload"
        disabled={groups.length === 0}
        aside={
          progress !== undefined && <Progress value={progress} label="Uploading and reading" />
        }
        onSubmit={send}
      >
        {replaces && (
          <p className="muted">
            The old file is deleted once the new one is prepared. If both have the same sound,
            regions stay on it. Masks have to be drawn again.
          </p>
        )}
        {progress === undefined && <DropZone recordingsOnly={!!document} onFiles={add} />}
        {groups.length > 0 && <List>{groups.map(groupItem)}</List>}
      </Form>
    </Dialog>
  );
}
