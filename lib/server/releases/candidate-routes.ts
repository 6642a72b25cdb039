import { setTimeout as sleep } from 'node:timers/promises';
import { listOf, pageOf, pagingSchema } from '../api/paging';
import { noContent, type Route, route } from '../api/route';
import { deleteRelease } from '../deletion';
import { candidateSchema, makeCandidate, releaseIn } from './candidates';
import { inspectRelease, releaseViewOf } from './detail';
import { laterFindingsOf } from './later';
import { snapshotCandidate } from './snapshot';
import { releaseDetail, releaseView } from './views';

/**
 * How long the answer waits for a new candidate's snapshot. A large project's is finished
 * afterwards.
 */
const SNAPSHOT_WAIT_MS = 10_000;

export const candidateRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/releases',
    access: 'release.manage',
    summary: 'List the candidates and releases',
    query: pagingSchema,
    response: { json: listOf(releaseView) },
    handle: async ({ db, projectId, query }) => {
      const rows = await db.release.findMany({ where: { projectId }, orderBy: { number: 'desc' } });
      return Response.json(pageOf(query, rows, ({ number }) => [-number], releaseViewOf));
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/releases',
    access: 'release.manage',
    summary: 'Make a candidate',
    description:
      'It is rendered and checked in the background, until its `status` is `done` or `failed`.',
    body: candidateSchema,
    response: { status: 202, json: releaseView },
    handle: async (call) => {
      const release = await makeCandidate(call);
      // If the snapshot fails, the render job tries again and reports why.
      const taking = call.background.run(snapshotCandidate, release.id).catch(() => {});
      await Promise.race([taking, sleep(SNAPSHOT_WAIT_MS, undefined, { ref: false })]);
      return Response.json(releaseViewOf(release), { status: 202 });
    },
  }),
  route({
    method: 'GET',
    path: '/releases/:releaseId',
    access: 'release.manage',
    summary: 'Read a candidate with its findings and reviews',
    response: { json: releaseDetail },
    handle: async (call) => {
      let release = await releaseIn(call);
      for (;;) {
        const { detail } = await inspectRelease(
          call,
          release.id,
          await laterFindingsOf(call, release),
        );
        if (release.status === 'done' || detail.status !== 'done') return Response.json(detail);
        // Rendering ended between the two reads, so the later findings are still to be looked for.
        release = await releaseIn(call);
      }
    },
  }),
  route({
    method: 'DELETE',
    path: '/releases/:releaseId',
    access: 'release.manage',
    summary: 'Delete a candidate or release',
    handle: async (call) => {
      await deleteRelease(call, await releaseIn(call));
      return noContent();
    },
  }),
];
