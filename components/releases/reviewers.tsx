import { Link2, UserPlus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { languageName, REVIEW_LANGUAGES } from '@/lib/languages';
import type { DocumentView, ProjectView } from '@/lib/model/api';
import type { ReviewLinkView } from '@/lib/model/review';
import { counted } from '@/lib/text/plural';
import { refresh, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { DocumentPicker } from '../projects/document-picker';
import { Button, IconButton } from '../ui/button';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Checkbox, CommitInput, Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';
import { formatDate } from '../ui/format';
import { Item, List, Section } from '../ui/layout';
import { LinkToCopy } from '../ui/link-to-copy';
import { useTask } from '../ui/use-task';
import { useChangeable } from './use-changeable';

function LinkForm({
  documents,
  onMake,
}: {
  documents: readonly DocumentView[];
  onMake(body: object): Promise<void>;
}): ReactNode {
  const [documentIds, setDocumentIds] = useState(documents.map(({ id }) => id));
  return (
    <Form
      action="Create the link"
      disabled={documentIds.length === 0}
      onSubmit={({ name, language, days, required }) =>
        onMake({ name, language, documentIds, days: Number(days), required: !!required })
      }
    >
      <Field label="Name">
        <Input name="name" required />
      </Field>
      <Field label="Language of their page">
        <Select name="language">
          {REVIEW_LANGUAGES.map((tag) => (
            <option key={tag} value={tag}>
              {languageName(tag)}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="Days until it expires">
        <Input name="days" type="number" min={1} max={365} defaultValue={30} required />
      </Field>
      <DocumentPicker documents={documents} chosen={documentIds} onChange={setDocumentIds} />
      <Checkbox name="required">These documents need this person’s approval</Checkbox>
    </Form>
  );
}

export function Reviewers({
  project,
  documents,
}: {
  project: ProjectView;
  documents: readonly DocumentView[];
}): ReactNode {
  const base = `/projects/${project.id}`;
  const links = useChangeable<{ items: ReviewLinkView[] }>(`${base}/reviewers`);
  const [adding, setAdding] = useState(false);
  const [address, setAddress] = useState<string>();
  const [revoking, setRevoking] = useState<ReviewLinkView>();
  const { error, run } = useTask();
  async function make(under: string, body: object): Promise<void> {
    setAddress((await links.change<{ link: string }>('POST', under, body)).link);
    setAdding(false);
  }
  const setNeeded = (text: string): void =>
    run(() =>
      request('PATCH', `${base}/policy`, { approvalsNeeded: parseInt(text) }).then(() =>
        refresh(base),
      ),
    );

  return (
    <Section
      title="Reviewers"
      actions={
        <Button disabled={documents.length === 0} onClick={() => setAdding(true)}>
          <UserPlus /> Add a reviewer…
        </Button>
      }
    >
      <Notice tone="error">{error}</Notice>
      <Loaded from={links}>
        {({ items }) => (
          <List>
            <Item
              title="Approvals for each document"
              detail="Community reviewers and participants come in by a link, and see only the rendered candidate. One objection blocks."
            >
              <CommitInput
                aria-label="Approvals for each document"
                type="number"
                min={0}
                max={100}
                value={String(project.approvalsNeeded)}
                onCommit={setNeeded}
              />
            </Item>
            {items
              .filter(({ revoked }) => !revoked)
              .map((link) => (
                <Item
                  key={link.id}
                  title={link.name}
                  detail={[
                    counted(link.documentIds.length, 'document'),
                    link.required && 'has to approve',
                    `link valid until ${formatDate(link.expiresAt)}`,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  <IconButton
                    icon={Link2}
                    label={`New link for ${link.name}, in place of the old`}
                    onClick={() => run(() => make(`/${link.id}/renewal`, {}))}
                  />
                  <IconButton
                    icon={X}
                    label={`Revoke the link of ${link.name}`}
                    onClick={() => setRevoking(link)}
                  />
                </Item>
              ))}
          </List>
        )}
      </Loaded>
      {adding && (
        <Dialog title="Add a reviewer" onClose={() => setAdding(false)}>
          <LinkForm documents={documents} onMake={(body) => make('', body)} />
        </Dialog>
      )}
      {address && (
        <Dialog title="Send this link" onClose={() => setAddress(undefined)}>
          <LinkToCopy
            label="Reviewer’s link"
            hint="Whoever has it can review in this person’s name. It is shown only now."
            address={address}
          />
        </Dialog>
      )}
      {revoking && (
        <ConfirmDialog
          title={`Revoke the link of ${revoking.name}?`}
          action="Revoke"
          onConfirm={() => links.change('DELETE', `/${revoking.id}`)}
          onClose={() => setRevoking(undefined)}
        >
          It stops working at once, and their approvals no longer count. An objection still blocks
          the candidate that it was made to.
        </ConfirmDialog>
      )}
    </Section>
  );
}
