import { z } from 'zod';
import { MAX_HITS } from '@/lib/text/full-text';
import { asListed, listOf, pageOf, pagingSchema } from '../api/paging';
import { type Route, route } from '../api/route';
import { exceptSchema } from '../http/fields';
import { blindDocuments } from '../permissions';
import { searchProject } from './search';
import { searchResult } from './views';

const searchSchema = pagingSchema.extend({
  q: z.string().min(1).max(200).describe('The words to find, in any case.'),
  except: exceptSchema,
});

export const searchRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/search',
    access: 'document.read',
    summary: 'Search the documents',
    description: `It gives the first ${MAX_HITS} hits.`,
    query: searchSchema,
    response: { json: listOf(searchResult) },
    handle: async (call) => {
      const { db, background, projectId } = call;
      const { q: words, except } = call.query;
      const blindIds = await blindDocuments(db, call.user, call);
      const items = await background.run(searchProject, { projectId, words, except, blindIds });
      return Response.json(pageOf(call.query, items, asListed));
    },
  }),
];
