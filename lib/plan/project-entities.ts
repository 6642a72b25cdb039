// The entities of a project's hidden names.
import type { EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import { resolveEntities } from '@/lib/pseudonyms/entities';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import { asJson } from '@/lib/text/json';
import { type Counterpart, counterpartEntities } from './counterpart-entities';
import type { Registered } from './name-register';
import type { ProjectNames } from './project-names';

/** If more than this share of the names hang together with a change, all are grouped again. */
const MAX_SHARE_REGROUPED = 0.25;

export class ProjectEntities {
  /** By first appearance. */
  readonly all: ResolvedEntity[];
  /** For each entity of a secondary name, by its id: the spoken entity that it stands for. */
  readonly counterparts: ReadonlyMap<string, ResolvedEntity>;
  /** By a name's serial number. */
  private readonly ofName: ResolvedEntity[];
  /** The entity edits that affect grouping, as text, to tell whether they have changed. */
  private readonly said: string;
  private spoken?: Set<string>;

  constructor(
    private readonly names: ProjectNames,
    edits: EntityEdits,
    earlier?: ProjectEntities,
  ) {
    const { hidden, registered, register } = names;
    this.said = asJson([edits.sameAs, edits.name, edits.category]);
    const touched = earlier && this.touchedSince(earlier, edits);
    const regrouped = touched?.filter((name) => names.has(name)) ?? registered;
    const entityOf = resolveEntities(regrouped, { language: register.language, edits });
    this.ofName = touched ? earlier.ofName.slice() : new Array<ResolvedEntity>(register.all.length);
    for (const name of regrouped) this.ofName[name.serial] = entityOf(name);

    const counterparts: Counterpart[] = [];
    for (const name of hidden) name.spellsOut?.forEach((meant) => counterparts.push([name, meant]));
    this.counterparts = counterpartEntities(counterparts, this.entityOf, this.isSpoken, edits);
    const all = new Set<ResolvedEntity>();
    for (const { serial } of registered) {
      const entity = this.ofName[serial]!;
      all.add((this.counterparts.size > 0 && this.counterparts.get(entity.id)) || entity);
    }
    const isSame =
      all.size === earlier?.all.length && [...all].every((each, at) => each === earlier.all[at]);
    this.all = isSame ? earlier.all : [...all];
  }

  /**
   * A name's entity by its words alone. On a translation or a gloss, `counterparts` may give
   * another.
   */
  readonly entityOf = ({ name, category }: Name): ResolvedEntity => {
    const registered = this.names.register.get({ name, category });
    if (registered && this.names.has(registered)) return this.ofName[registered.serial]!;
    return { id: entityIdOf({ name, category }), name, category, forms: [] };
  };

  /** Whether one of an entity's names is hidden in running speech. */
  readonly isSpoken = (entityId: string): boolean => {
    const { hidden, registered } = this.names;
    this.spoken ??= new Set(
      registered
        .filter((_, at) => !hidden[at]!.isSecondary)
        .map(({ serial }) => this.ofName[serial]!.id),
    );
    return this.spoken.has(entityId);
  };

  /** The names whose entities may differ from those that they had. Undefined if any may. */
  private touchedSince(
    { names: before, said }: ProjectEntities,
    edits: EntityEdits,
  ): Registered[] | undefined {
    const { names } = this;
    if (before.register !== names.register || said !== this.said) return undefined;
    const changed = [
      ...names.registered.filter((name) => !before.has(name)),
      ...before.registered.filter((name) => !names.has(name)),
    ];
    if (changed.length === 0) return [];
    const most = names.registered.length * MAX_SHARE_REGROUPED;
    if (changed.length > most) return undefined;
    const touched = names.register
      .relatedNames()
      .around(changed, (name) => names.has(name), edits, most);
    return touched && [...touched];
  }
}
