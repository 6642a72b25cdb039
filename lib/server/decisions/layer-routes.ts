// A document's layers and rulings, under the same permissions as on the socket.
import type * as Y from 'yjs';
import { z } from 'zod';
import { syncName, type SyncTarget } from '@/lib/collab/names';
import { decide, readDecisions, readRulings, type Records, recordsOf } from '@/lib/collab/shapes';
import { anchorOf, textRangeIn } from '@/lib/model/anchor';
import type { Decision } from '@/lib/model/decision';
import { categoriesOf } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { withCorrections } from '@/lib/plan/corrections';
import { withCurrentOffsets } from '@/lib/plan/offsets';
import { listOf, pageOf, type Paging, pagingSchema } from '../api/paging';
import { created, type MemberCall, noContent, type Route, route } from '../api/route';
import { clocksOf, contentOf, documentById, type DocumentWithTracks } from '../content';
import { invalid, notFound } from '../http/errors';
import { authoriseSync, blindDocuments, visibilityOf } from '../permissions';
import { schemeOf } from '../schemes';
import { layerOwners, loadStored } from '../yjs';
import { changeLayer } from './change-layer';
import { decidedDocument } from './decided-document';
import { draftSchema, faultOf, type SentDraft } from './drafts';
import { decisionView, layerView, rulingView } from './views';

const MAX_DECISIONS = 5000;
const OWN = 'mine';
const unreadable = z.number().describe('Records that are damaged, or from a newer Sotto.');

async function seesColleagues(call: MemberCall): Promise<boolean> {
  const blind = await blindDocuments(call.db, call.user, call);
  return visibilityOf(blind, call.param('documentId')).colleagues;
}

async function listed(
  call: MemberCall & { query: Paging },
  target: SyncTarget,
  read: (doc: Y.Doc) => Records<Decision>,
): Promise<Response> {
  await authoriseSync(call.db, call.user, target);
  const { records, ...rest } = read(await loadStored(call.db, syncName(target)));
  records.sort((a, b) => a.at - b.at || (a.id < b.id ? -1 : 1));
  const clocks = clocksOf(await documentById(call.db, call.param('documentId')));
  const current = records.map((decision) => withCurrentOffsets(decision, clocks));
  return Response.json({ ...pageOf(call.query, current, ({ at, id }) => [at, id]), ...rest });
}

/**
 * The document's text. If a draft points into a correction, it has the corrections that the caller
 * may see.
 */
async function contentFor(
  call: MemberCall,
  document: DocumentWithTracks,
  layer: Y.Doc,
  drafts: readonly SentDraft[],
): Promise<Content> {
  const content = await contentOf(call.storage, document);
  const ranges = drafts.flatMap((draft) => textRangeIn(draft) ?? []);
  if (ranges.every(({ segmentId }) => indexOf(content).get(segmentId))) return content;
  if (await seesColleagues(call)) return (await decidedDocument(call, document)).content;
  return withCorrections(content, readDecisions(layer).records);
}

function changeOwn<T>(call: MemberCall, change: (layer: Y.Doc) => T | Promise<T>): Promise<T> {
  const { projectId, user, param } = call;
  return changeLayer(
    call,
    { projectId, documentId: param('documentId'), ownerId: user.id },
    change,
  );
}

export const layerRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/documents/:documentId/layers',
    access: 'document.read',
    summary: 'List who has a layer on a document',
    description: 'Until you have finished an independent document, you get only yourself.',
    query: pagingSchema,
    response: { json: listOf(layerView) },
    handle: async (call) => {
      const owners = await layerOwners(call.db, call.param('documentId'));
      const seen = (await seesColleagues(call))
        ? owners
        : owners.filter(({ id }) => id === call.user.id);
      return Response.json(pageOf(call.query, seen, (owner) => [owners.indexOf(owner)]));
    },
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId/layers/:ownerId/decisions',
    access: 'document.read',
    summary: 'List a person’s decisions',
    description: `\`${OWN}\` in place of the id gives your own.`,
    query: pagingSchema,
    response: { json: listOf(decisionView, { unreadable }) },
    handle: (call) => {
      const { param, user } = call;
      const ownerId = param('ownerId') === OWN ? user.id : param('ownerId');
      const target = { kind: 'layer', documentId: param('documentId'), ownerId } as const;
      return listed(call, target, readDecisions);
    },
  }),
  route({
    method: 'POST',
    path: `/documents/:documentId/layers/${OWN}/decisions`,
    access: 'layer.write',
    summary: 'Add decisions to your layer',
    description:
      'All are saved, or none. After you have finished, they still count for exports, but not for the agreement report.',
    body: z.strictObject({ decisions: z.array(draftSchema).min(1).max(MAX_DECISIONS) }),
    response: { status: 201, json: z.object({ items: z.array(decisionView) }) },
    handle: async (call) => {
      const { db, projectId } = call;
      const { decisions: drafts } = await call.body();
      const document = await documentById(db, call.param('documentId'));
      const scheme = schemeOf(await db.project.findUniqueOrThrow({ where: { id: projectId } }));
      const items = await changeOwn(call, async (layer) => {
        const content = await contentFor(call, document, layer, drafts);
        const subject = { content, tracks: document.tracks, categories: categoriesOf(scheme) };
        for (const [at, draft] of drafts.entries()) {
          const fault = faultOf(draft, subject);
          if (fault) throw invalid(`decisions.${at}: ${fault}`);
        }
        return decide(layer, drafts, [], (range) => anchorOf(content, range));
      });
      return created({ items });
    },
  }),
  route({
    method: 'DELETE',
    path: `/documents/:documentId/layers/${OWN}/decisions/:decisionId`,
    access: 'layer.write',
    summary: 'Take a decision back',
    handle: async (call) => {
      const id = call.param('decisionId');
      await changeOwn(call, (layer) => {
        if (!recordsOf(layer).has(id)) throw notFound();
        decide(layer, [], [id]);
      });
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId/rulings',
    access: 'document.read',
    summary: 'List the rulings',
    query: pagingSchema,
    response: { json: listOf(rulingView, { unreadable }) },
    handle: (call) =>
      listed(call, { kind: 'rulings', documentId: call.param('documentId') }, readRulings),
  }),
];
