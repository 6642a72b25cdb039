// What a reviewer can do with a link. These routes give out the rendered candidate and nothing else.
import path from 'node:path';
import { z } from 'zod';
import { proseSchema } from '@/lib/model/release';
import type { CandidateView, ReviewView } from '@/lib/model/review';
import { created, noContent, type Route, route } from '../api/route';
import { idView } from '../api/views';
import { HttpError, notFound } from '../http/errors';
import { linkCookie } from '../http/link-cookie';
import { authoriseReviewer } from '../permissions';
import { addMark, markSchema, recordVerdict } from './answers';
import { candidateView, folderWithDocument, readableCandidates, whileOpen } from './candidates';
import { storeComment } from './comments';
import { reviewDocument, reviewView } from './views';
const MEDIA_TYPES: Record<string, string> = {
  '.wav': 'audio/wav',
  '.flac': 'audio/flac',
  '.m4a': 'audio/mp4',
  '.mp4': 'video/mp4',
};
const verdictSchema = z.object({
  hash: z.string(),
  approves: z.boolean(),
  comment: proseSchema.default(''),
});

export const reviewerRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/review',
    access: 'anyone',
    takesSecret: true,
    summary: 'Open a reviewer’s link',
    description: 'It sets the cookie that the routes under `/review/` need.',
    body: z.object({ token: z.string() }),
    response: { json: idView },
    handle: async ({ db, body, setCookies, settings }) => {
      const { token } = await body();
      const { id } = await authoriseReviewer(db, token);
      setCookies(linkCookie(`/review/${id}`, token, settings.publicUrl));
      return Response.json({ id });
    },
  }),
  route({
    method: 'GET',
    path: '/review/:linkId',
    access: 'review-link',
    summary: 'List the candidates to review',
    response: { json: reviewView },
    handle: async (call) => {
      const { name, language } = call.link;
      const candidates: CandidateView[] = [];
      for (const release of await readableCandidates(call))
        candidates.push(await candidateView(call, release));
      return Response.json({
        name,
        language,
        candidates,
      } satisfies ReviewView);
    },
  }),
  route({
    method: 'GET',
    path: '/review/:linkId/releases/:releaseId/documents/:documentId',
    access: 'review-link',
    summary: 'Read a pseudonymised document',
    response: { json: reviewDocument },
    handle: async (call) =>
      Response.json(
        await (await folderWithDocument(call)).need(`review/${call.param('documentId')}.json`),
      ),
  }),
  route({
    method: 'GET',
    path: '/review/:linkId/releases/:releaseId/documents/:documentId/tracks/:trackId',
    access: 'review-link',
    summary: 'Play a rendered recording',
    response: { files: ['audio/*', 'video/*'] },
    handle: async (call) => {
      const folder = await folderWithDocument(call);
      const { tracks } = await folder.need(`review/${call.param('documentId')}.json`);
      const track = tracks.find(({ id }) => id === call.param('trackId'));
      if (!track) throw notFound();
      const { stored } = (await folder.need('package.json')).payload.find(
        ({ trackId }) => trackId === track.id,
      )!;
      return { file: path.join(folder.files, stored), type: MEDIA_TYPES[path.extname(stored)]! };
    },
  }),
  route({
    method: 'POST',
    path: '/review/:linkId/releases/:releaseId/documents/:documentId/marks',
    access: 'review-link',
    summary: 'Mark something as not to be published',
    body: markSchema,
    response: { status: 201, json: idView },
    handle: async (call) => created({ id: await addMark(call) }),
  }),
  route({
    method: 'DELETE',
    path: '/review/:linkId/releases/:releaseId/marks/:markId',
    access: 'review-link',
    summary: 'Remove a mark',
    handle: async (call) => {
      const { link } = call;
      const stored = await whileOpen(call, async (tx, release) => {
        const where = { id: call.param('markId'), linkId: link.id, releaseId: release.id };
        const mark = await tx.reviewMark.findUnique({ where });
        if (!mark) throw notFound();
        await tx.reviewMark.delete({ where });
        return storeComment(tx, link, mark.documentId, {
          threadId: mark.id,
          text: '',
          resolves: [mark.id],
        });
      });
      await call.sync.announceUpdate(stored.name);
      return noContent();
    },
  }),
  route({
    method: 'PUT',
    path: '/review/:linkId/releases/:releaseId/verdict',
    access: 'review-link',
    summary: 'Approve a candidate, or ask for changes',
    body: verdictSchema,
    handle: async (call) => {
      const { hash, ...verdict } = await call.body();
      await whileOpen(call, async (tx, release) => {
        if (hash !== release.hash)
          throw new HttpError(
            409,
            'changed',
            'These are not the files that you looked at. Reload the page.',
          );
        if (
          verdict.approves &&
          (await tx.reviewMark.count({ where: { releaseId: release.id, linkId: call.link.id } })) >
            0
        )
          throw new HttpError(
            409,
            'marked',
            'You have marked something as not to be published. Remove your marks first.',
          );
        await recordVerdict(tx, call.link, release, verdict);
      });
      return noContent();
    },
  }),
];
