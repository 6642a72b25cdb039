import {
  AudioLines,
  FilePlus,
  Import,
  ListChecks,
  Plus,
  Replace,
  ScanSearch,
  Trash2,
} from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { type DocumentView, NO_TRANSCRIPT, type ProjectView } from '@/lib/model/api';
import { counted } from '@/lib/text/plural';
import { request } from '../api/client';
import { Loaded } from '../api/loaded';
import { useDocuments } from '../api/use-documents';
import { OfflineButton } from '../offline/offline-button';
import { WORK_MODES, type WorkMode, workModeOf, WorkModeOptions } from '../progress/work-modes';
import { AlignAll, Problems, RecordingProgress } from '../recordings/recording-status';
import { RecordingsDialog } from '../recordings/recordings-dialog';
import { problemsOf } from '../recordings/wording';
import { Button, IconButton, LinkButton } from '../ui/button';
import { ConfirmDialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Select } from '../ui/field';
import { formatTime } from '../ui/format';
import { Card, Item, List, Section } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { UploadDialog } from '../uploads/upload-dialog';
import { DecisionsDialog } from './decisions-dialog';
import { KeyfileImport } from './keyfile-import';

function describe({ format, wordCount, tracks, mode, finished }: DocumentView): string {
  const text = format === NO_TRANSCRIPT ? 'No transcript' : counted(wordCount, 'word');
  return [
    text,
    ...tracks.map(({ fileName, duration }) => `${fileName} (${formatTime(duration)})`),
    ...(mode === 'independent' ? ['independent'] : []),
    ...(finished ? ['you have finished'] : []),
  ].join(' · ');
}

export function Documents({ project }: { project: ProjectView }): ReactNode {
  const documents = useDocuments(project.id);
  const [adding, setAdding] = useState<{ to?: DocumentView }>();
  const [deleting, setDeleting] = useState<DocumentView>();
  const [listing, setListing] = useState<DocumentView>();
  const [recordingsOf, setRecordingsOf] = useState(
    useSearchParams().get('recordings') ?? undefined,
  );
  const withRecordings = documents.data?.items.find(({ id }) => id === recordingsOf);
  const changing = useTask();
  const mayManage = project.can.includes('document.manage');
  const [importing, setImporting] = useState(false);
  const mayAdd = project.can.includes('document.add');

  function item(document: DocumentView): ReactNode {
    const { id, fileName, tracks } = document;
    const problems = tracks.flatMap((track) => problemsOf(document, track));
    return (
      <Item
        key={id}
        title={<Link href={`/document/?id=${id}`}>{fileName}</Link>}
        detail={describe(document)}
        below={
          problems.length > 0 && (
            <Problems
              problems={problems}
              action={<Button onClick={() => setRecordingsOf(id)}>Recordings…</Button>}
            />
          )
        }
      >
        <RecordingProgress tracks={tracks} />
        {mayManage && (
          <Select
            aria-label={`How people work on ${fileName}`}
            value={workModeOf(document)}
            onChange={({ target }) =>
              changing.run(() =>
                request(
                  'PATCH',
                  `/documents/${id}`,
                  WORK_MODES[target.value as WorkMode].settings,
                ).then(() => documents.mutate()),
              )
            }
          >
            <WorkModeOptions />
          </Select>
        )}
        <OfflineButton project={project} document={document} />
        <IconButton
          icon={AudioLines}
          label={`Recordings of ${fileName}`}
          disabled={tracks.length === 0}
          onClick={() => setRecordingsOf(id)}
        />
        {mayAdd && (
          <IconButton
            icon={FilePlus}
            label={`Add a recording to ${fileName}`}
            onClick={() => setAdding({ to: document })}
          />
        )}
        {project.can.includes('export.manage') && (
          <IconButton
            icon={ListChecks}
            label={`Download the decisions on ${fileName}`}
            onClick={() => setListing(document)}
          />
        )}
        {mayManage && (
          <IconButton
            icon={Trash2}
            label={`Delete ${fileName}`}
            onClick={() => setDeleting(document)}
          />
        )}
      </Item>
    );
  }

  const addButton = (
    <Button variant="primary" onClick={() => setAdding({})}>
      <Plus /> Add documents
    </Button>
  );
  return (
    <Section
      title="Documents"
      actions={
        <>
          <LinkButton href={`/project/detection/?id=${project.id}`}>
            <ScanSearch /> Finding names
          </LinkButton>
          <LinkButton href={`/project/scheme/?id=${project.id}`}>
            <Replace /> Scheme
          </LinkButton>
          {project.can.includes('layer.write') && !!documents.data?.items.length && (
            <Button onClick={() => setImporting(true)}>
              <Import /> Import a keyfile
            </Button>
          )}
          {mayAdd && addButton}
        </>
      }
    >
      <Notice tone="error">{changing.error}</Notice>
      {mayAdd && (
        <AlignAll documents={documents.data?.items ?? []} onChanged={() => documents.mutate()} />
      )}
      <Loaded from={documents}>
        {({ items }) =>
          items.length > 0 ? (
            <List>{items.map(item)}</List>
          ) : (
            <Card>
              <EmptyState title="No documents yet">
                Add a transcript together with its audio or video.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {adding && (
        <UploadDialog
          projectId={project.id}
          document={adding.to}
          onUploaded={() => documents.mutate()}
          onClose={() => setAdding(undefined)}
        />
      )}
      {withRecordings && (
        <RecordingsDialog
          project={project}
          document={withRecordings}
          onChanged={() => documents.mutate()}
          onClose={() => setRecordingsOf(undefined)}
        />
      )}
      {importing && (
        <KeyfileImport
          project={project}
          documents={documents.data?.items ?? []}
          onClose={() => setImporting(false)}
        />
      )}
      {listing && <DecisionsDialog document={listing} onClose={() => setListing(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={`Delete ${deleting.fileName}?`}
          action="Delete for everyone"
          onConfirm={() =>
            request('DELETE', `/documents/${deleting.id}`).then(() => documents.mutate())
          }
          onClose={() => setDeleting(undefined)}
        >
          This removes its files and everybody’s decisions on it. It cannot be undone. The names
          that were hidden in it stay hidden in the other documents, until you let them go under
          Finding names.
        </ConfirmDialog>
      )}
    </Section>
  );
}
