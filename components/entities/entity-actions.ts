import type { EntityChange } from '@/lib/collab/shapes';
import { quoted } from '@/lib/collab/step-labels';
import type { Name, ResolvedEntity } from '@/lib/model/entity';
import { rangeOf } from '@/lib/model/mention';
import { indexOf } from '@/lib/model/segment-index';
import { effectiveDecisions, ofKind } from '@/lib/plan/effective-decisions';
import { idsOf } from '@/lib/pseudonyms/entities';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import { decideMentions, isInPassage } from '../decisions/changes';
import { decideOn, type Deciding, StepsElsewhere } from '../decisions/other-document';
import type { Workspace } from '../workspace/context';

const FIELD_NAMES = { name: 'base form', category: 'category', replacement: 'replacement' };

/** Edits entities as one step to undo, under this label. */
function edit({ session }: Workspace, label: string, changes: EntityChange[]): void {
  session.history.asOneStep(label, () => session.editEntities(changes));
}

/**
 * Sets a field of an entity. The field is cleared under the ids of its other forms, whose values
 * would otherwise show once this one is emptied.
 */
export function setField(
  workspace: Workspace,
  entity: ResolvedEntity,
  field: keyof typeof FIELD_NAMES,
  value: string,
): void {
  const what = `the ${FIELD_NAMES[field]} of ${quoted(entity.name)}`;
  edit(
    workspace,
    value ? `set ${what} to ${quoted(value)}` : `clear ${what}`,
    idsOf(entity).map((entityId) => ({
      entityId,
      field,
      value: entityId === entity.id ? value : '',
    })),
  );
}

export function merge(workspace: Workspace, entity: ResolvedEntity, into: ResolvedEntity): void {
  edit(
    workspace,
    `merge ${quoted(entity.name)} into ${quoted(into.name)}`,
    idsOf(entity).map((entityId) => ({ entityId, field: 'sameAs', value: into.id })),
  );
}

export function splitOff(workspace: Workspace, { id, name }: ResolvedEntity['forms'][0]): void {
  edit(workspace, `split off ${quoted(name)}`, [{ entityId: id, field: 'sameAs', value: id }]);
}

export function proposeAgain(workspace: Workspace, entityId: string, name: string): void {
  edit(workspace, `propose ${quoted(name)} again`, [{ entityId, field: 'kept', value: '' }]);
}

export function documentsWith({ view }: Workspace, entity: ResolvedEntity): string[] {
  const names = view.team.hidden.filter((name) => view.entityOf(name).id === entity.id);
  return [...new Set(names.flatMap(({ documentIds }) => documentIds))];
}

/**
 * Stops proposing an entity, and keeps each of its hidden mentions in every document. That takes
 * back the user's own hides. A colleague's hide is set aside only if the user may rule.
 */
export async function keepThroughout(workspace: Workspace, entity: ResolvedEntity): Promise<void> {
  const { user, project, document, view, canDecide, session } = workspace;
  const keepIn: Deciding = (session, { layers, rulings }, content) => {
    const own = layers.find(({ ownerId }) => ownerId === user.id)?.decisions ?? [];
    const hides = ofKind(effectiveDecisions(layers, rulings), 'mention', 'hide').filter((hide) => {
      const name: Name = hide.refersTo ?? {
        name: indexOf(content).textOf(hide),
        category: hide.category,
      };
      return !hide.withheld && view.entityOf(name).id === entity.id;
    });
    // A "keep" would cut a hole into the user's withheld or paraphrased passage, so a hide in one
    // is only taken back.
    const enclosed = hides.filter((hide) => isInPassage(hide, own));
    const mentions = new Map(
      hides
        .filter((hide) => !enclosed.includes(hide))
        .map((hide) => [
          JSON.stringify(rangeOf(hide)),
          { ...rangeOf(hide), category: hide.category },
        ]),
    );
    if (canDecide) {
      const { drafts, takeBack } = decideMentions(content, own, [...mentions.values()], 'keep');
      session.decide(drafts, [...takeBack, ...enclosed.map(({ id }) => id)]);
    }
    if (!project.can.includes('ruling.write')) return;
    for (const hide of hides.filter((each) => !own.includes(each))) {
      session.rule(
        { kind: 'mention', verdict: 'keep', category: hide.category, ...rangeOf(hide) },
        [hide.id],
      );
    }
  };
  function keepHere(): void {
    decideOn(session, workspace.source, keepIn);
    const names = [entity.name, ...entity.forms.map(({ name }) => name)];
    session.editEntities(
      names.map((name) => ({
        entityId: entityIdOf({ ...entity, name }),
        field: 'kept',
        value: name,
      })),
    );
  }

  const others = new StepsElsewhere(user, project);
  const finish = (work: () => void): void =>
    void session.history.asOneStep(
      `keep ${quoted(entity.name)} throughout`,
      work,
      others.isEmpty ? undefined : async (direction) => void (await others.reverse(direction)),
    );
  try {
    for (const id of documentsWith(workspace, entity))
      if (id !== document.id) await others.decideIn(id, keepIn);
  } catch (error) {
    // What has been kept so far can be undone.
    finish(() => {});
    throw error;
  }
  finish(keepHere);
}
