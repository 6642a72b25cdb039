import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type KeyfileMatch, matchKeyfile } from '@/lib/keyfile/match';
import { readChangeRows } from '@/lib/keyfile/read';
import type { DocumentView, ProjectView } from '@/lib/model/api';
import { categoriesOf, type Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { counted } from '@/lib/text/plural';
import { request } from '../api/client';
import { decideMentions } from '../decisions/changes';
import { decideIn } from '../decisions/other-document';
import { useUser } from '../sign-in/session';
import { Dialog } from '../ui/dialog';
import { Notice, Progress } from '../ui/feedback';
import { FileButton } from '../ui/field';
import { Form } from '../ui/form';
import { Item, List, Row, Section, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';

interface KeyfileImportProps {
  project: ProjectView;
  documents: readonly DocumentView[];
  onClose(): void;
}

function Unmatched({ rows }: { rows: KeyfileMatch['unmatched'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <Section title="Rows that do not match">
      <List>
        {rows.map(({ row, reason }, at) => (
          <Item
            key={at}
            title={`Row ${row.number}: ${reason}`}
            detail={row.before || row.after || row.original}
          />
        ))}
      </List>
    </Section>
  );
}

/** Turns the rows of a spreadsheet into one's own decisions. The file is read on this device. */
export function KeyfileImport({ project, documents, onClose }: KeyfileImportProps): ReactNode {
  const user = useUser();
  const reading = useTask();
  const [match, setMatch] = useState<KeyfileMatch & { fileName: string; isSaved?: true }>();

  async function read(file: File): Promise<void> {
    setMatch(undefined);
    const rows = await readChangeRows(file.name, new Uint8Array(await file.arrayBuffer()));
    const scheme = await request<Scheme>('GET', `/projects/${project.id}/scheme`);
    const targets = [];
    for (const { id, fileName } of documents) {
      targets.push({
        id,
        fileName,
        content: await request<Content>('GET', `/documents/${id}/content`),
      });
    }
    setMatch({ ...matchKeyfile(rows, targets, categoriesOf(scheme)), fileName: file.name });
  }

  async function save(): Promise<void> {
    for (const [documentId, mentions] of match!.mentions) {
      await decideIn(user, project, documentId, (session, { layers }, content) => {
        const own = layers.find(({ ownerId }) => ownerId === user.id)?.decisions ?? [];
        const { drafts, takeBack } = decideMentions(content, own, mentions, 'hide');
        session.decide(drafts, takeBack);
      });
    }
    setMatch({ ...match!, isSaved: true });
  }

  const passages = counted([...(match?.mentions.values() ?? [])].flat().length, 'passage');
  const summary = match && `${passages} in ${counted(match.mentions.size, 'document')}`;
  return (
    <Dialog title="Import a keyfile" wide onClose={onClose}>
      <Stack gap={4}>
        <p className="muted">
          Choose a keyfile from Sotto, or the spreadsheet in which your team listed its changes. The
          rows that match a document become your own decisions, each with its replacement.
        </p>
        <Row>
          <FileButton accept=".xlsx,.csv,.tsv" onFile={(file) => reading.run(() => read(file))}>
            <Upload /> Choose an XLSX or CSV file
          </FileButton>
          {reading.busy && <Progress label="Looking for the rows" />}
        </Row>
        <Notice tone="error">{reading.error}</Notice>
        {match?.isSaved && <Notice>Saved: you hide {summary}. Open them to check.</Notice>}
        {match && !match.isSaved && (
          <Form action={`Hide ${passages}`} disabled={match.matched === 0} onSubmit={save}>
            <Notice tone={match.unmatched.length > 0 ? 'warning' : 'info'}>
              Of {counted(match.matched + match.unmatched.length, 'row')} in {match.fileName},{' '}
              {match.matched} can be imported: {summary}.
              {match.unmatched.length > 0 && ' Mark the others by hand.'}
            </Notice>
          </Form>
        )}
        {match && <Unmatched rows={match.unmatched} />}
      </Stack>
    </Dialog>
  );
}
