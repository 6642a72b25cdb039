import type { DocumentSession } from '@/lib/collab/document-session';
import type { SharedWork } from '@/lib/collab/session-state';
import type { EntityField, Name, ResolvedEntity } from '@/lib/model/entity';
import { rangeOf } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind, standingDecisions } from '@/lib/plan/standing';
import { idsOf } from '@/lib/pseudonyms/entities';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import { refresh } from '../api/client';
import { decideMentions } from '../workspace/changes';
import type { Workspace } from '../workspace/context';
import { decideIn } from '../workspace/other-document';
import { guidancePaths } from '../workspace/use-guidance';

/** What was said under the id of any of its forms goes, or it would show through an empty value. */
export function setField(
  { session }: Workspace,
  entity: ResolvedEntity,
  field: EntityField,
  value: string,
): void {
  session.editEntities(
    idsOf(entity).map((entityId) => ({
      entityId,
      field,
      value: entityId === entity.id ? value : '',
    })),
  );
}

export function merge({ session }: Workspace, entity: ResolvedEntity, into: ResolvedEntity): void {
  session.editEntities(
    idsOf(entity).map((entityId) => ({ entityId, field: 'sameAs', value: into.id })),
  );
}

export function splitOff({ session }: Workspace, formId: string): void {
  session.editEntities([{ entityId: formId, field: 'sameAs', value: formId }]);
}

export function documentsWith({ view }: Workspace, entity: ResolvedEntity): string[] {
  const names = view.team.hidden.filter((name) => view.entityOf(name).id === entity.id);
  return [...new Set(names.flatMap(({ documentIds }) => documentIds))];
}

/**
 * Stops proposing an entity, and keeps each mention of it that is hidden in any document. As
 * ever, that takes back one's own hides, and only a ruling sets a colleague's aside.
 */
export async function keepThroughout(workspace: Workspace, entity: ResolvedEntity): Promise<void> {
  const { user, project, document, view, canDecide } = workspace;
  function keepIn(
    session: DocumentSession,
    { layers, rulings }: SharedWork,
    content: Content,
  ): void {
    const own = layers.find(({ ownerId }) => ownerId === user.id)?.decisions ?? [];
    const hides = ofKind(standingDecisions(layers, rulings), 'mention', 'hide').filter((hide) => {
      const name: Name = hide.refersTo ?? {
        name: indexOf(content).textOf(hide),
        category: hide.category,
      };
      return view.entityOf(name).id === entity.id;
    });
    const mentions = new Map(
      hides.map((hide) => [
        JSON.stringify(rangeOf(hide)),
        { ...rangeOf(hide), category: hide.category },
      ]),
    );
    if (canDecide) {
      const { drafts, takeBack } = decideMentions(content, own, [...mentions.values()], 'keep');
      session.decide(drafts, takeBack);
    }
    if (!project.can.includes('ruling.write')) return;
    for (const hide of hides.filter((each) => !own.includes(each))) {
      session.rule(
        { kind: 'mention', verdict: 'keep', category: hide.category, ...rangeOf(hide) },
        [hide.id],
      );
    }
  }

  for (const id of documentsWith(workspace, entity).filter((each) => each !== document.id)) {
    await decideIn(user, project, id, keepIn);
  }
  const { session, content } = workspace;
  keepIn(session, session.getState().work, content);
  const names = [entity.name, ...entity.forms.map(({ name }) => name)];
  session.editEntities(
    names.map((name) => ({
      entityId: entityIdOf({ ...entity, name }),
      field: 'kept',
      value: name,
    })),
  );
  await refresh(guidancePaths(document).elsewhere);
}
