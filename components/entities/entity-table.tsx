import { Ellipsis, X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ResolvedEntity } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { editOf } from '@/lib/pseudonyms/entities';
import { counted, formatCount } from '@/lib/text/plural';
import { Button, IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { CommitInput, Input } from '../ui/field';
import { Row } from '../ui/layout';
import { isWithheld, type Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { step } from '../workspace/navigation';
import { proposeAgain, setField } from './entity-actions';
import { EntityDialog } from './entity-dialog';
import { entitiesMatching, useEntities } from './entity-lists';
import styles from './entity-table.module.css';

/** More are drawn on request, so that a long document's keys stay quick. */
const ROWS_AT_ONCE = 40;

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
  const [moreRows, setMoreRows] = useState(0);
  const [query, setQuery] = useState('');
  const [openId, setOpenId] = useState<string>();
  const marks = groupBy(
    workspace.view.hidden.filter((mark) => mark.span && !isWithheld(mark)),
    ({ span }) => span!.entity.id,
  );
  const all = useEntities(workspace.view);
  const isLong = all.length > ROWS_AT_ONCE;
  const wanted = isLong ? query.trim() : '';
  const found = useMemo(() => entitiesMatching(all, wanted), [all, wanted]);
  const shown = found.slice(0, Math.min(wanted ? Infinity : marks.size, ROWS_AT_ONCE) + moreRows);
  const left = found.length - shown.length;
  const opened = openId ? all.find(({ id }) => id === openId) : undefined;
  // The entity in the dialog was merged into another, or is no longer hidden.
  if (openId && !opened) setOpenId(undefined);
  return (
    <>
      {all.length === 0 && (
        <p className="muted">Whatever you hide is listed here, with its replacement.</p>
      )}
      {isLong && (
        <Input
          className={styles.filter}
          aria-label="Find an entity"
          placeholder={`Find among ${formatCount(all.length)} entities`}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setMoreRows(0);
          }}
          onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
        />
      )}
      {wanted && found.length === 0 && (
        <p className="muted">No entity has these letters. Type fewer.</p>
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
      {left > 0 && (
        <Row>
          <Button variant="quiet" onClick={() => setMoreRows(moreRows + ROWS_AT_ONCE)}>
            Show {counted(Math.min(left, ROWS_AT_ONCE), 'more entity', 'more entities')} of the
            project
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
