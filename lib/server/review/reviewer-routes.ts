// What a reviewer can do with a link. These routes give out the rendered candidate and nothing else.
import path from 'node:path';
import { z } from 'zod';
import { type Place, proseSchema, releaseOptionsSchema } from '@/lib/model/release';
import type { CandidateView, ReviewLanguage, ReviewView } from '@/lib/model/review';
import { timePlace } from '@/lib/release/check/finding';
import { audit } from '../audit/audit';
import { lockProject, type Release, type ReviewLink, type Transaction } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { linkCookie } from '../http/link-cookie';
import { authoriseReviewer, candidatesFor } from '../permissions/membership';
import { ReleaseFolder } from '../releases/folder';
import { laterFindingsOf } from '../releases/later';
import { detailOf, waivedAmong } from '../releases/detail';
import { storeComment } from './comments';
import { type Call, created, type Input, noContent, type Route, route } from '../api/route';
import { made } from '../api/views';
import { reviewDocument, reviewView } from '../releases/views';

type ReviewCall = Call & { link: ReviewLink };

const MAX_MARKS = 2000;
const MEDIA_TYPES: Record<string, string> = {
  '.wav': 'audio/wav',
  '.flac': 'audio/flac',
  '.m4a': 'audio/mp4',
  '.mp4': 'video/mp4',
};
const markSchema = z.union([
  z.object({ passage: z.int().nonnegative(), comment: proseSchema }),
  z
    .object({ start: z.number(), end: z.number(), comment: proseSchema })
    .refine(({ start, end }) => start < end, 'must end after it starts'),
]);
const verdictSchema = z.object({
  hash: z.string(),
  approves: z.boolean(),
  comment: proseSchema.default(''),
});

function closed(): HttpError {
  return new HttpError(
    404,
    'not-found',
    'This version is no longer open for review. Reload the page.',
  );
}

async function candidateIn({
  db,
  link,
  param,
}: Pick<ReviewCall, 'link' | 'param'> & { db: Transaction }): Promise<Release> {
  const [release] = await candidatesFor(db, link, param('releaseId'));
  if (!release) throw closed();
  return release;
}

/** Whether this reviewer's documents show something that was hidden since, and is not waived. */
async function isOutdated(
  call: ReviewCall,
  { id: releaseId, documentIds }: Release,
): Promise<boolean> {
  const { db } = call;
  const whole = await db.release.findUniqueOrThrow({ where: { id: releaseId } });
  const { findings, isChecking, failure } = await laterFindingsOf(call, whole);
  if (isChecking || failure)
    throw new HttpError(503, 'checking', 'This version is being checked. Try again later.');
  const own = new Set(documentIds);
  const ids = findings.flatMap(({ id, documentId }) =>
    !documentId || own.has(documentId) ? id : [],
  );
  if (ids.length === 0) return false;
  return (await db.waiver.count({ where: { releaseId, findingId: { in: ids } } })) < ids.length;
}

/** An objection is taken even to a candidate that can no longer be read. */
async function folderWithDocument(
  call: ReviewCall,
  to: 'read' | 'mark' = 'read',
): Promise<ReleaseFolder> {
  const release = await candidateIn(call);
  if (!release.documentIds.includes(call.param('documentId'))) throw notFound();
  if (to === 'read' && (await isOutdated(call, release))) throw closed();
  return new ReleaseFolder(call.storage, release.id);
}

async function candidateView(
  call: ReviewCall,
  { id, hash, access, options, documentIds }: Release,
): Promise<CandidateView> {
  const { db, storage, link } = call;
  const { findings, reviewers } = await detailOf(call, id);
  const marks = await db.reviewMark.findMany({
    where: { releaseId: id, linkId: link.id },
    orderBy: { createdAt: 'asc' },
  });
  const { documents } = await new ReleaseFolder(storage, id).need('package.json');
  const own = new Set(documentIds);
  return {
    ...{ id, hash: hash!, access, title: releaseOptionsSchema.parse(options).title },
    documents: documents.filter((each) => own.has(each.id)),
    waived: waivedAmong(findings.filter(({ documentId }) => !documentId || own.has(documentId))),
    marks: marks.map(({ id: markId, documentId, passage, start, end, comment }) => {
      return {
        id: markId,
        documentId,
        passage,
        comment,
        time: start === null ? null : { start, end: end! },
      };
    }),
    verdict: reviewers.find((each) => each.id === link.id)?.verdict,
  };
}

/** Runs under the project's lock, so that a word cannot arrive in the middle of publishing. */
function whileOpen<T>(
  call: ReviewCall,
  work: (tx: Transaction, release: Release) => Promise<T>,
): Promise<T> {
  return call.db.$transaction(async (tx) => {
    await lockProject(tx, call.link.projectId);
    return work(tx, await candidateIn({ ...call, db: tx }));
  });
}

async function say(
  tx: Transaction,
  link: ReviewLink,
  release: Release,
  word: { approves: boolean; comment?: string },
): Promise<void> {
  const key = { linkId: link.id, hash: release.hash! };
  await tx.reviewVerdict.upsert({
    where: { linkId_hash: key },
    create: { ...key, documentIds: release.documentIds, comment: '', ...word },
    update: word,
  });
  const action = word.approves ? 'release.approve' : 'release.object';
  await audit(tx, {
    projectId: link.projectId,
    actor: { name: link.name },
    action,
    subject: { detail: `no. ${release.number}` },
  });
}

/** A mark is an objection, and a comment at its place in the original. */
async function addMark(call: ReviewCall & Input<z.infer<typeof markSchema>>): Promise<string> {
  const { link, sync } = call;
  const documentId = call.param('documentId');
  const folder = await folderWithDocument(call, 'mark');
  const mark = await call.body();
  const passage =
    'passage' in mark
      ? (await folder.need(`review/${documentId}.json`)).passages[mark.passage]
      : undefined;
  if ('passage' in mark && !passage) throw notFound();
  const range =
    ('passage' in mark &&
      (await folder.need(`restricted/origins/${documentId}.json`)).origins[mark.passage]) ||
    undefined;
  const time = 'passage' in mark ? passage!.time : { start: mark.start, end: mark.end };
  const place: Place = passage
    ? { label: passage.text, text: range, time: time?.start }
    : timePlace(time!);
  const quote = passage && !range ? ` “${passage.text}”` : '';

  const stored = await whileOpen(call, async (tx, release) => {
    const where = { releaseId: release.id, linkId: link.id };
    if ((await tx.reviewMark.count({ where })) >= MAX_MARKS)
      throw new HttpError(
        409,
        'too-many',
        'That is too many marks. Ask for the whole document to be left out.',
      );
    const comment = await storeComment(tx, link, documentId, {
      text: `Do not publish${quote}. ${mark.comment}`.trim(),
      range,
      time,
    });
    const placeJson: object = { ...place };
    await tx.reviewMark.create({
      data: { id: comment.id, ...where, documentId, ...mark, place: placeJson },
    });
    await say(tx, link, release, { approves: false });
    return comment;
  });
  await sync.announceUpdate(stored.name, stored.update);
  return stored.id;
}

export const reviewRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/review',
    access: 'anyone',
    takesSecret: true,
    summary: 'Open a reviewer’s link',
    description: 'It sets the cookie that the routes under `/review/` need.',
    body: z.object({ token: z.string() }),
    response: { json: made },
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
      for (const release of await candidatesFor(call.db, call.link))
        if (!(await isOutdated(call, release))) candidates.push(await candidateView(call, release));
      return Response.json({
        name,
        language: language as ReviewLanguage,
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
    response: { status: 201, json: made },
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
      await call.sync.announceUpdate(stored.name, stored.update);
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
      const { hash, ...word } = await call.body();
      await whileOpen(call, async (tx, release) => {
        if (hash !== release.hash)
          throw new HttpError(
            409,
            'changed',
            'These are not the files that you looked at. Reload the page.',
          );
        if (
          word.approves &&
          (await tx.reviewMark.count({ where: { releaseId: release.id, linkId: call.link.id } })) >
            0
        )
          throw new HttpError(
            409,
            'marked',
            'You have marked something as not to be published. Remove your marks first.',
          );
        await say(tx, call.link, release, word);
      });
      return noContent();
    },
  }),
];
