import { Upload, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { ACCEPTED_EXTENSIONS, ENCODINGS, FORMATS } from '@/lib/formats';
import type { DocumentView } from '@/lib/model/api';
import { MEDIA_EXTENSIONS } from '@/lib/model/media';
import { ApiError, upload } from '../api/client';
import { IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Progress } from '../ui/feedback';
import { Field, Select } from '../ui/field';
import { Form } from '../ui/form';
import { formatBytes } from '../ui/format';
import { Item, List } from '../ui/layout';
import styles from './upload-dialog.module.css';

interface UploadDialogProps {
  projectId: string;
  /** Given to add recordings to a document that exists. */
  document?: DocumentView;
  onUploaded(): Promise<unknown>;
  onClose(): void;
}

export function UploadDialog({
  projectId,
  document,
  onUploaded,
  onClose,
}: UploadDialogProps): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const [progress, setProgress] = useState<number>();
  const [needsEncoding, setNeedsEncoding] = useState(false);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function add(list: FileList | null): void {
    const added = Array.from(list ?? []);
    setFiles([...files.filter(({ name }) => !added.some((file) => file.name === name)), ...added]);
  }

  async function send({ encoding }: Record<string, FormDataEntryValue>): Promise<void> {
    const form = new FormData();
    if (encoding) form.set('encoding', encoding);
    for (const file of files) form.append('files', file);
    const path = document ? `/documents/${document.id}/tracks` : `/projects/${projectId}/documents`;
    running.current = new AbortController();
    try {
      await upload(path, form, setProgress, running.current.signal);
    } catch (error) {
      if (error instanceof ApiError && error.code === 'encoding') setNeedsEncoding(true);
      throw error;
    } finally {
      setProgress(undefined);
    }
    await onUploaded();
    onClose();
  }

  const sending = progress !== undefined && (
    <Progress
      value={progress < 1 ? progress : undefined}
      label={progress < 1 ? 'Uploading' : 'Reading the files'}
    />
  );
  return (
    <Dialog
      title={document ? `Add a recording to ${document.fileName}` : 'Add a document'}
      onClose={onClose}
    >
      <Form action="Upload" disabled={files.length === 0} aside={sending} onSubmit={send}>
        <label
          className={styles.drop}
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault();
            add(event.dataTransfer.files);
          }}
        >
          <Upload />
          <strong>
            {document
              ? 'Choose or drop audio or video'
              : 'Choose or drop a transcript and its recordings'}
          </strong>
          {!document && (
            <span className="muted small">{FORMATS.map(({ label }) => label).join(', ')}</span>
          )}
          <input
            className="visually-hidden"
            type="file"
            multiple
            accept={[...(document ? [] : ACCEPTED_EXTENSIONS), ...MEDIA_EXTENSIONS].join(',')}
            onChange={({ currentTarget: input }) => {
              add(input.files);
              input.value = '';
            }}
          />
        </label>
        {files.length > 0 && (
          <List>
            {files.map((file) => (
              <Item key={file.name} title={file.name} detail={formatBytes(file.size)}>
                <IconButton
                  icon={X}
                  label={`Leave out ${file.name}`}
                  onClick={() => setFiles(files.filter((each) => each !== file))}
                />
              </Item>
            ))}
          </List>
        )}
        {needsEncoding && (
          <Field
            label="Encoding"
            hint="Choose the one that the transcript was saved in, and upload again."
          >
            <Select name="encoding">
              {ENCODINGS.map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
        )}
      </Form>
    </Dialog>
  );
}
