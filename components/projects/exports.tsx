import { Download, Package, Trash2 } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { type DocumentView, type ExportView, isUnderWay, type ProjectView } from '@/lib/model/api';
import { ALL_MEDIA } from '@/lib/model/media-choice';
import { counted } from '@/lib/text/plural';
import { apiUrl, request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { useDocuments } from '../api/use-documents';
import { describeMedia, MediaPicker, mediaWithin } from '../recordings/media-picker';
import { Button, IconButton, LinkButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice, Progress } from '../ui/feedback';
import { Checkbox } from '../ui/field';
import { Form } from '../ui/form';
import { formatBytes, formatDate } from '../ui/format';
import { Card, Item, List, Section } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { DocumentPicker } from './document-picker';

function ExportForm({
  documents,
  onStart,
}: {
  documents: DocumentView[];
  onStart(request: object): Promise<unknown>;
}): ReactNode {
  const [documentIds, setDocumentIds] = useState(documents.map(({ id }) => id));
  const [media, setMedia] = useState(ALL_MEDIA);
  const chosen = documents.filter(({ id }) => documentIds.includes(id));
  return (
    <Form
      action="Start the export"
      disabled={documentIds.length === 0}
      onSubmit={({ vrt }) =>
        onStart({ documentIds, withVrt: !!vrt, media: mediaWithin(chosen, media) })
      }
      aside={<Checkbox name="vrt">Add VRT for Korp</Checkbox>}
    >
      <p className="muted">
        The zip holds each transcript in its own format, hummed audio, masked video and an agreement
        report. It takes the decisions that are saved now. Undecided proposals stay in the text, and
        are listed when it is done.
      </p>
      <DocumentPicker documents={documents} chosen={documentIds} onChange={setDocumentIds} />
      <MediaPicker documents={chosen} media={media} onChange={setMedia} />
    </Form>
  );
}

function ExportItem({ view, onRemove }: { view: ExportView; onRemove(): void }): ReactNode {
  const { id, status, progress, step, error, notices, bytes, requester, documentCount, createdAt } =
    view;
  const details = [
    counted(documentCount, 'document'),
    ...describeMedia(view.media),
    `by ${requester}`,
    bytes && formatBytes(bytes),
  ];
  const warnings = notices.length > 0 && (
    <Notice tone="warning">
      <strong>Before you share it</strong>
      <ul>
        {notices.map((notice, at) => (
          <li key={at}>{notice}</li>
        ))}
      </ul>
    </Notice>
  );
  return (
    <Item
      title={formatDate(createdAt)}
      detail={details.filter(Boolean).join(' · ')}
      below={error ? <Notice tone="error">{error}</Notice> : warnings}
    >
      {isUnderWay(view) && <Progress value={progress} label={step ?? 'Waiting to start'} />}
      {status === 'done' && (
        <>
          <span className="muted small">
            Keyfile, never to publish:{' '}
            {['xlsx', 'csv'].map((format) => (
              <Fragment key={format}>
                <a href={apiUrl(`/exports/${id}/keyfile?format=${format}`)} download>
                  {format.toUpperCase()}
                </a>{' '}
              </Fragment>
            ))}
          </span>
          <LinkButton href={apiUrl(`/exports/${id}/download`)} download>
            <Download /> Download
          </LinkButton>
        </>
      )}
      <IconButton
        icon={Trash2}
        label={isUnderWay(view) ? 'Cancel this export' : 'Delete this export'}
        onClick={onRemove}
      />
    </Item>
  );
}

export function Exports({ project }: { project: ProjectView }): ReactNode {
  const path = `/projects/${project.id}/exports`;
  const exports = useApi<{ items: ExportView[] }>(path, ({ items }) => items.some(isUnderWay));
  const documents = useDocuments(project.id).data?.items ?? [];
  const [choosing, setChoosing] = useState(false);
  const removal = useTask();

  async function start(body: object): Promise<void> {
    await request('POST', path, body);
    await exports.mutate();
    setChoosing(false);
  }
  const remove = (id: string): void =>
    removal.run(() => request('DELETE', `/exports/${id}`).then(() => exports.mutate()));

  const exportButton = (
    <Button disabled={documents.length === 0} onClick={() => setChoosing(true)}>
      <Package /> Export…
    </Button>
  );
  return (
    <Section title="Exports" actions={exportButton}>
      <Notice tone="error">{removal.error}</Notice>
      <Loaded from={exports}>
        {({ items }) =>
          items.length > 0 ? (
            <List>
              {items.map((view) => (
                <ExportItem key={view.id} view={view} onRemove={() => remove(view.id)} />
              ))}
            </List>
          ) : (
            <Card>
              <EmptyState title="Nothing exported yet">
                An export is a working copy of the pseudonymised files. To publish, make a release.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {choosing && (
        <Dialog title="Export" onClose={() => setChoosing(false)}>
          <ExportForm documents={documents} onStart={start} />
        </Dialog>
      )}
    </Section>
  );
}
