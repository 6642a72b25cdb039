import { Split } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { ResolvedEntity } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { categoriesOf } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { capitalised } from '@/lib/text/words';
import { useDocuments } from '../api/use-documents';
import { Button } from '../ui/button';
import { Chip } from '../ui/chip';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { CommitInput, Field, Select } from '../ui/field';
import { InContext } from '../ui/in-context';
import { LineButton, Row, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import type { Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { goToText } from '../workspace/navigation';
import { documentsWith, keepThroughout, merge, setField, splitOff } from './entity-actions';
import { useEntities } from './entity-lists';
import { EntitySelect } from './entity-select';
import styles from './entity-table.module.css';

function OtherDocuments({ entity }: { entity: ResolvedEntity }): ReactNode {
  const workspace = useWorkspace();
  const ids = documentsWith(workspace, entity).filter((id) => id !== workspace.document.id);
  const documents = useDocuments(workspace.project.id).data?.items.filter(({ id }) =>
    ids.includes(id),
  );
  if (!documents?.length) return null;
  return (
    <Row>
      <span className="muted">Also hidden in</span>
      {documents.map(({ id, fileName }) => (
        <a key={id} href={`/document/?id=${id}`}>
          {fileName}
        </a>
      ))}
    </Row>
  );
}

export function EntityDialog({
  entity,
  marks,
  onClose,
}: {
  entity: ResolvedEntity;
  marks: Mark[];
  onClose(): void;
}): ReactNode {
  const workspace = useWorkspace();
  const { content, projectData, project } = workspace;
  const keeping = useTask();
  const all = useEntities(workspace.view);
  const others = useMemo(() => all.filter(({ id }) => id !== entity.id), [all, entity.id]);
  const forms = groupBy(entity.forms, ({ id }) => id);
  const mayRule = project.can.includes('ruling.write');

  return (
    <Dialog title={entity.name} wide onClose={onClose}>
      <Stack gap={4}>
        <div className={styles.fields}>
          <Field label="Base form">
            <CommitInput
              value={entity.name}
              onCommit={(name) => setField(workspace, entity, 'name', name.trim())}
            />
          </Field>
          <Field label="Category">
            <Select
              value={entity.category}
              onChange={({ target }) => setField(workspace, entity, 'category', target.value)}
            >
              {[...new Set([...categoriesOf(projectData.scheme), entity.category])].map(
                (category) => (
                  <option key={category} value={category}>
                    {capitalised(category)}
                  </option>
                ),
              )}
            </Select>
          </Field>
          <Field label="Merge into">
            <EntitySelect
              entities={others}
              labelOf={({ name, category }) => `${name} (${category})`}
              onChoose={(into) => merge(workspace, entity, into)}
              other={{ label: 'Choose an entity…' }}
            />
          </Field>
        </div>
        {forms.size > 1 && (
          <Row gap={1} role="group" aria-label="Forms">
            <span className="muted">Split off a form:</span>
            {Array.from(forms, ([id, [first]]) => (
              <Chip key={id} onClick={() => splitOff(workspace, first!)}>
                <Split /> {first!.name}
              </Chip>
            ))}
          </Row>
        )}
        <div className={styles.mentions} role="group" aria-label="Mentions">
          {marks.map((mark) => (
            <LineButton
              key={`${mark.segmentId}:${mark.start}`}
              onClick={() => {
                onClose();
                goToText(workspace, mark);
              }}
            >
              <InContext text={indexOf(content).get(mark.segmentId)!.text} range={mark} />
            </LineButton>
          ))}
        </div>
        <OtherDocuments entity={entity} />
        <Notice tone="error">{keeping.error}</Notice>
        {(workspace.canDecide || mayRule) && (
          <Row>
            <Button
              variant="danger"
              disabled={keeping.busy}
              onClick={() => keeping.run(() => keepThroughout(workspace, entity).then(onClose))}
            >
              Keep throughout
            </Button>
            <span className="muted small">
              It will stand in every document of the export
              {mayRule ? '.' : ', except where a colleague hid it.'}
            </span>
          </Row>
        )}
      </Stack>
    </Dialog>
  );
}
