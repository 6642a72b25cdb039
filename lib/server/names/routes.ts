import { z } from 'zod';
import { cursorAt, listOf, pageOf, pageSizeOf, pagingSchema } from '../api/paging';
import { noContent, type Route, route } from '../api/route';
import { jsonResponse } from '../http/replies';
import { tokenHash } from '../runtime/secrets';
import { changesJson, STAMP_PATTERN } from './changes';
import { deletedNamesIn, forgetDeletedNames } from './deleted';
import { deletedName, indexChanges, nameView } from './views';
import { withheldFrom } from './withheld';

const changesSchema = pagingSchema.extend({
  since: z
    .string()
    .regex(STAMP_PATTERN, 'must be the “stamp” of an earlier answer')
    .optional()
    .describe('The `stamp` on the first page of an earlier answer. Only what has changed is sent.'),
});

export const hiddenNameRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/hidden-names',
    access: 'document.read',
    summary: 'Follow the index of hidden names',
    description:
      'Each document has an entry, which follows its saved decisions within about a second. Those of documents that you have yet to finish independently are left out.',
    query: changesSchema,
    response: { json: indexChanges },
    handle: async (call) => {
      const { db, user, projectId, query } = call;
      const question = {
        ...{ projectId, userId: user.id, since: query.since, limit: pageSizeOf(query) },
        withheld: await withheldFrom(db, user, call),
        after: query.cursor && String(query.cursor[0]).replaceAll('\0', ''),
      };
      return jsonResponse(await changesJson(db, question, (documentId) => cursorAt([documentId])));
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/deleted-names',
    access: 'document.manage',
    summary: 'List the hidden names of deleted documents',
    description:
      'They stay hidden in the other documents. The whole list has the latest deletion first. Pages are in another order, so that no cursor holds a name.',
    query: pagingSchema,
    response: { json: listOf(deletedName) },
    handle: async (call) => {
      const { all: leftOut } = await withheldFrom(call.db, call.user, call);
      const items = await call.background.run(deletedNamesIn, {
        projectId: call.projectId,
        leftOut,
      });
      return Response.json(
        pageOf(call.query, items, (each) => [tokenHash(`${each.category}:${each.name}`)]),
      );
    },
  }),
  route({
    method: 'PATCH',
    path: '/projects/:projectId/deleted-names',
    access: 'document.manage',
    summary: 'Let names of deleted documents go',
    description:
      'They then show in the other documents, unless someone hid them in one of those. It cannot be undone.',
    body: z.object({ remove: z.array(nameView).min(1, 'choose at least one name') }),
    handle: async (call) => {
      const { db, user, projectId } = call;
      const { remove: names } = await call.body();
      const { all: leftOut } = await withheldFrom(db, user, call);
      const actor = { id: user.id, name: user.name };
      await call.background.run(forgetDeletedNames, { projectId, leftOut, names, actor });
      return noContent();
    },
  }),
];
