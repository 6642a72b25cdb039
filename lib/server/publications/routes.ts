// A published release, for whoever has its address.
import { z } from 'zod';
import { proseSchema, type PublicationView, releaseOptionsSchema } from '@/lib/model/release';
import { licenceOf } from '@/lib/release/metadata';
import { decideRelease } from '@/lib/release/rules';
import { created, noContent, type Route, route } from '../api/route';
import { secretLink } from '../api/views';
import { nameSchema } from '../http/fields';
import { linkCookie } from '../http/link-cookie';
import { TooManyRequests } from '../http/too-many';
import { enforce, packageOf, releaseStateOf } from '../releases';
import { randomToken, tokenHash } from '../runtime/secrets';
import { downloadFacts, publishedRelease } from './access';
import { publicationView } from './views';

/**
 * The most unanswered requests for a release. Anyone can ask, so without a limit the list could be
 * flooded.
 */
const MAX_WAITING = 200;
const WAITING_SECONDS = 3600;
const requestSchema = z.object({
  name: nameSchema,
  email: z.email().max(200),
  purpose: proseSchema.min(1, 'must be given'),
});

export const publicationRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/publications/:releaseId',
    access: 'anyone',
    takesSecret: true,
    summary: 'Read a published release',
    response: { json: publicationView },
    handle: async (visit) => {
      const { release, facts } = await downloadFacts(visit);
      const [reason] = decideRelease('download-publication', facts).reasons;
      const gate = publicationView.shape.gate.parse(reason?.code ?? 'none');
      const options = releaseOptionsSchema.parse(release.options);
      const { title, description, creators, publisher, doi } = options;
      return Response.json({
        ...{ title, description, creators, publisher, doi, gate },
        licence: options.licence === 'own' ? options.terms : licenceOf(options).name,
        ...{ access: release.access, bytes: Number(release.bytes), hash: release.hash! },
      } satisfies PublicationView);
    },
  }),
  route({
    method: 'GET',
    path: '/publications/:releaseId/download',
    access: 'anyone',
    takesSecret: true,
    summary: 'Download a published release',
    response: { files: ['application/zip'] },
    handle: async (visit) => {
      const { release, facts, by } = await downloadFacts(visit);
      enforce('download-publication', facts);
      if (visit.request.method === 'HEAD') return new Response(null);
      await visit.db.download.create({ data: { releaseId: release.id, by } });
      return packageOf(visit, release, async () => {
        const now = await downloadFacts(visit);
        return decideRelease('download-publication', now.facts).isAllowed;
      });
    },
  }),
  route({
    method: 'POST',
    path: '/publications/:releaseId/requests',
    access: 'anyone',
    takesSecret: true,
    summary: 'Ask for access to a release',
    body: requestSchema,
    response: { status: 201, json: secretLink.pick({ token: true }) },
    handle: async (visit) => {
      const release = await publishedRelease(visit);
      const releaseId = release.id;
      const fields = await visit.body();
      enforce('request-access', { release: releaseStateOf(release) });
      if (
        (await visit.db.accessRequest.count({ where: { releaseId, granted: null } })) >= MAX_WAITING
      )
        throw new TooManyRequests('Too many requests are waiting for an answer.', WAITING_SECONDS);
      await visit.limits.countAccessRequest(visit.request, releaseId, visit.user?.id);
      const token = randomToken();
      await visit.db.accessRequest.create({
        data: { ...fields, releaseId, tokenHash: tokenHash(token) },
      });
      return created({ token });
    },
  }),
  route({
    method: 'POST',
    path: '/publications/:releaseId/ticket',
    access: 'anyone',
    takesSecret: true,
    summary: 'Present the token of a request for access',
    description: 'It sets the cookie that the download needs.',
    body: z.object({ token: z.string().regex(/^[\w-]{1,100}$/) }),
    handle: async (visit) => {
      const { id } = await publishedRelease(visit);
      const { token } = await visit.body();
      const where = { releaseId: id, tokenHash: tokenHash(token) };
      // A wrong token counts toward the rate limit but is no error: the page then offers to ask
      // anew.
      if ((await visit.db.accessRequest.count({ where })) === 0)
        await visit.limits.countWrongSecret(visit.request, 'No request has this token.');
      visit.setCookies(linkCookie(`/publications/${id}`, token, visit.settings.publicUrl));
      return noContent();
    },
  }),
];
