import { Eraser } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Name } from '@/lib/model/entity';
import { namesakeOf } from '@/lib/pseudonyms/entities';
import { refine } from '../decisions/verdicts';
import { IconButton } from '../ui/button';
import { Chip } from '../ui/chip';
import { Notice } from '../ui/feedback';
import { CommitInput } from '../ui/field';
import { Row } from '../ui/layout';
import type { Mark } from '../view/view';
import { useWorkspace } from '../workspace/context';
import { useEntities } from './entity-lists';
import { EntitySelect } from './entity-select';

/** What stands in place of one hidden mention, and whom it means. */
export function MentionReplacement({ mark }: { mark: Mark }): ReactNode {
  const workspace = useWorkspace();
  const { span, edit } = mark;
  const all = useEntities(workspace.view);
  const ownCategory = span?.entity.category;
  const peers = useMemo(
    () => all.filter(({ category }) => category === ownCategory),
    [all, ownCategory],
  );
  if (!span || !edit) return null;
  if (!workspace.canDecide)
    return <p>{edit.replacement ? `Becomes “${edit.replacement}”.` : 'Is deleted.'}</p>;

  const { entity } = span;
  const assign = ({ name, category }: Name): void =>
    refine(workspace, mark, { refersTo: { name, category } });
  /** A name that leads to the entity, whatever its base form and category have been changed to. */
  const nameFor = (id: string): Name =>
    workspace.view.team.hidden.find(
      (name) =>
        workspace.view.entityOf(name).id === id && !workspace.view.entityOf(name).candidates,
    ) ?? entity;
  function assignNamesake(): void {
    const taken = peers.map(({ name }) => name);
    assign({ ...entity, name: namesakeOf(entity.name, taken) });
  }
  const isDeleted = span.replacement === '';
  return (
    <>
      {entity.candidates && (
        <Row gap={1} role="group" aria-label="Which one is meant?">
          <strong>Which one is meant?</strong>
          {entity.candidates.map((candidate) => (
            <Chip key={candidate.id} onClick={() => assign(candidate)}>
              {candidate.name}
            </Chip>
          ))}
        </Row>
      )}
      <Row gap={1}>
        <CommitInput
          aria-label="Paraphrase for this mention"
          title="Type other words for this mention alone"
          placeholder={isDeleted ? 'Deleted' : edit.replacement}
          value={span.replacement ?? ''}
          onCommit={(text) => refine(workspace, mark, { replacement: text.trim() || undefined })}
        />
        <IconButton
          icon={Eraser}
          label="Delete it from the text"
          aria-pressed={isDeleted}
          onClick={() => refine(workspace, mark, { replacement: isDeleted ? undefined : '' })}
        />
        <EntitySelect
          aria-label="Refers to"
          style={{ flex: 1, width: 0 }}
          entities={peers}
          chosen={entity}
          labelOf={({ name }) => name}
          onChoose={({ id }) => assign(nameFor(id))}
          other={{ label: 'Another of this name', onChoose: assignNamesake }}
        />
      </Row>
      {edit.doubt && (
        <Notice tone="warning">
          {edit.doubt}{' '}
          <Chip onClick={() => refine(workspace, mark, { replacement: edit.replacement })}>
            It is right
          </Chip>
        </Notice>
      )}
    </>
  );
}
