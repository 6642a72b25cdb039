import { Ellipsis, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ResolvedEntity } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { editOf } from '@/lib/pseudonyms/entities';
import { counted } from '@/lib/text/plural';
import { Button, IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { CommitInput } from '../ui/field';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { step } from '../workspace/navigation';
import { isWithheld, type Mark } from '../view/view';
import { proposeAgain, setField } from './entity-actions';
import { EntityDialog } from './entity-dialog';
import styles from './entity-table.module.css';

/** More are drawn on request, so that a long document's keys stay quick. */
const ROWS_AT_FIRST = 40;

function EntityRow({
  entity,
  marks,
  onOpen,
}: {
  entity: ResolvedEntity;
  marks: Mark[];
  onOpen(): void;
}): ReactNode {
  const workspace = useWorkspace();
  const { view, document } = workspace;
  const { id, name, category, candidates } = entity;
  return (
    <li className={styles.entity} data-category={category}>
      <span className={styles.number}>{view.labels.get(id)?.number ?? '–'}</span>
      <button
        className={styles.name}
        title={marks.length > 0 ? 'Go to the next mention' : undefined}
        onClick={() =>
          marks.length > 0 ? step(workspace, marks, 1) : document.sees.entities && onOpen()
        }
      >
        {name} <span className="muted small">{candidates ? 'which one?' : category}</span>
      </button>
      <span className="muted small">{marks.length}×</span>
      <CommitInput
        aria-label={`Replacement for ${name}`}
        placeholder={marks.find(({ span }) => span!.replacement === undefined)?.edit?.replacement}
        value={editOf(view.edits, 'replacement', entity) ?? ''}
        readOnly={!document.sees.entities}
        onCommit={(text) => setField(workspace, entity, 'replacement', text.trim())}
      />
      <IconButton
        icon={Ellipsis}
        label={`Edit ${name}`}
        disabled={!document.sees.entities}
        onClick={onOpen}
      />
    </li>
  );
}

function KeptNames(): ReactNode {
  const workspace = useWorkspace();
  const { view } = workspace;
  if (!view.edits.kept?.size) return null;
  return (
    <Row gap={1} role="group" aria-label="Kept throughout">
      <span className="muted small">Kept throughout:</span>
      {Array.from(view.edits.kept, ([entityId, name]) => (
        <Chip
          key={entityId}
          title="Propose it again"
          onClick={() => proposeAgain(workspace, entityId, name)}
        >
          {name} <X />
        </Chip>
      ))}
    </Row>
  );
}

/** Who and what is hidden, and what will stand in its place. Those of this document come first. */
export function EntityTable(): ReactNode {
  const workspace = useWorkspace();
  const [showsAll, setShowsAll] = useState(false);
  const [openId, setOpenId] = useState<string>();
  const marks = groupBy(
    workspace.view.hidden.filter((mark) => mark.span && !isWithheld(mark)),
    ({ span }) => span!.entity.id,
  );
  const here = Array.from(marks.values(), ([first]) => first!.span!.entity);
  const all = [...here, ...workspace.view.entities.filter(({ id }) => !marks.has(id))];
  const shown = showsAll ? all : here.slice(0, ROWS_AT_FIRST);
  const opened = all.find(({ id }) => id === openId);
  // It was merged into another, or is no longer hidden.
  if (openId && !opened) setOpenId(undefined);
  return (
    <>
      {all.length === 0 && (
        <p className="muted">Whatever you hide is listed here, with its replacement.</p>
      )}
      <ul>
        {shown.map((entity) => (
          <EntityRow
            key={entity.id}
            entity={entity}
            marks={marks.get(entity.id) ?? []}
            onOpen={() => setOpenId(entity.id)}
          />
        ))}
      </ul>
      {all.length > shown.length && (
        <Row>
          <Button variant="quiet" onClick={() => setShowsAll(true)}>
            Show {counted(all.length - shown.length, 'more entity', 'more entities')} of the project
          </Button>
        </Row>
      )}
      {!workspace.document.sees.entities && (
        <p className="muted small">
          The team’s merges and replacements are closed to you until you have finished the project’s
          independent documents.
        </p>
      )}
      <KeptNames />
      {opened && (
        <EntityDialog
          entity={opened}
          marks={marks.get(opened.id) ?? []}
          onClose={() => setOpenId(undefined)}
        />
      )}
    </>
  );
}
