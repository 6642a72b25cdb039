import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import type { ResolvedEntity } from '@/lib/model/entity';
import { formatCount } from '@/lib/text/plural';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/field';
import { Picker } from '../ui/picker';
import { entitiesMatching } from './entity-lists';

/**
 * The most entities that are listed. A project may have tens of thousands, and the rest are found
 * by typing.
 */
const MAX_LISTED = 100;
const FIND = 'find';

interface Choosing {
  /** The likeliest first. */
  entities: readonly ResolvedEntity[];
  labelOf(entity: ResolvedEntity): string;
  onChoose(entity: ResolvedEntity): void;
}

function EntityFinder({
  entities,
  labelOf,
  onChoose,
  onClose,
}: Choosing & { onClose(): void }): ReactNode {
  const [query, setQuery] = useState('');
  const found = useMemo(() => entitiesMatching(entities, query), [entities, query]);
  const note =
    found.length > MAX_LISTED
      ? `The first ${MAX_LISTED} of ${formatCount(found.length)}. Type more of the name.`
      : found.length === 0 && 'No entity has these letters. Type fewer.';
  return (
    <Dialog title="Find an entity" onClose={onClose}>
      <Picker
        label="Type a name"
        query={query}
        onQuery={setQuery}
        items={found.slice(0, MAX_LISTED)}
        note={note}
        onPick={(entity) => {
          onClose();
          onChoose(entity);
        }}
      >
        {labelOf}
      </Picker>
    </Dialog>
  );
}

type EntitySelectProps = Choosing &
  Omit<ComponentProps<'select'>, 'value' | 'onChange'> & {
    chosen?: ResolvedEntity;
    /** The option that is no entity. It comes first while none is chosen, and else last. */
    other: { label: string; onChoose?(): void };
  };

/** A choice among entities that stays short, however many there are. */
export function EntitySelect({
  entities,
  labelOf,
  onChoose,
  chosen,
  other,
  ...props
}: EntitySelectProps): ReactNode {
  const [isFinding, setIsFinding] = useState(false);
  const listed = entities.slice(0, MAX_LISTED);
  if (chosen && !listed.some(({ id }) => id === chosen.id)) listed.push(chosen);
  const otherOption = <option value="">{other.label}</option>;
  return (
    <>
      <Select
        {...props}
        value={chosen?.id ?? ''}
        onChange={({ target: { value } }) => {
          if (value === FIND) setIsFinding(true);
          else if (value) onChoose(listed.find(({ id }) => id === value)!);
          else other.onChoose?.();
        }}
      >
        {!chosen && otherOption}
        {entities.length > MAX_LISTED && (
          <option value={FIND}>Find among all {formatCount(entities.length)}…</option>
        )}
        {listed.map((entity) => (
          <option key={entity.id} value={entity.id}>
            {labelOf(entity)}
          </option>
        ))}
        {chosen && otherOption}
      </Select>
      {isFinding && (
        <EntityFinder {...{ entities, labelOf, onChoose }} onClose={() => setIsFinding(false)} />
      )}
    </>
  );
}
