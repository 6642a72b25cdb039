import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { syncName } from '@/lib/collab/names';
import { recordsOf } from '@/lib/collab/shapes';
import { packagePath } from '@/lib/system/package-root';
import { ApiClient, formWith } from '@/testing/api-client';
import { asDeclared } from '@/testing/declared';
import { ffmpeg, SOURCES } from '@/testing/media';
import { clearedCandidateOf, OPTIONS } from '@/testing/releases';
import { finishedExport, socketClassFor, syncUrl, until, useServer } from '@/testing/server';
import { ROUTES } from '../app/routes';
import { storeAlignment } from '../recordings/word-times';
import { loadStored } from '../yjs/store';

const server = useServer();
const people = {};
const scripts = {};
const TEAM = ['manager', 'adjudicator', 'annotator'];
/** `outsider` manages another project. `admin` runs the installation and is in no project. */
const EVERYONE = [...TEAM, 'reviewer', 'outsider', 'admin', 'stranger'];
const transcript = () => formWith([['a.txt', 'Anna Roe']]);
let ids;

beforeAll(async () => {
  const admin = (people.admin = await ApiClient.admin(server.url));
  const project = await admin.call('POST', '/projects', { name: 'Ours' });
  const other = await admin.call('POST', '/projects', { name: 'Theirs' });
  for (const role of [...TEAM, 'reviewer'])
    people[role] = await admin.invite(project.id, role, [role]);
  people.outsider = await admin.invite(other.id, 'outsider', TEAM);
  people.stranger = new ApiClient(server.url);
  await people.manager.call('DELETE', `/projects/${project.id}/members/${admin.user.id}`);

  for (const who of EVERYONE)
    scripts[who] = who === 'stranger' ? people[who] : await people[who].script();

  const { manager } = people;
  const text = await manager.upload(project.id, ['a.txt', 'Anna Roe']);
  const document = await manager.upload(project.id, packagePath('demo/interview.mp4'));
  await until(
    async () =>
      (await manager.call('GET', `/documents/${document.id}`)).tracks[0].status === 'done',
  );
  const track = { id: document.tracks[0].id, documentId: document.id };
  await storeAlignment(server.services, track, { version: 1, fits: true, words: [], untyped: [] });
  const { id: exportId } = await finishedExport(manager, project.id, { documentIds: [text.id] });
  ids = {
    projectId: project.id,
    documentId: document.id,
    trackId: document.tracks[0].id,
    exportId,
    textId: text.id,
  };
  ids.releaseId = (await clearedCandidateOf(manager, project.id, { documentIds: [text.id] })).id;
});

const manage = (method, route, body) =>
  people.manager.call(method, `/projects/${ids.projectId}${route}`, body);
let guests = 0;

const TONE = ['tone.wav', ffmpeg(SOURCES.tone(), '-f wav -')];
async function spareTrack() {
  return {
    trackId: (await people.manager.upload(ids.projectId, ['tone.txt', 'Ah'], TONE)).tracks[0].id,
  };
}

const HOUR = { day: '2020-01-01', phase: 'explore', minutes: 60 };
const NOTE = { kind: 'note', text: 'A note.' };
const TUS = { 'Tus-Resumable': '1.0.0' };
/** The rest of the team may upload, but not see or touch the manager's upload. */
const OWN_UPLOAD = {
  allowed: ['manager'],
  unknownTo: TEAM,
  headers: { ...TUS, 'Upload-Offset': '0', 'Content-Type': 'application/offset+octet-stream' },
  async target() {
    const { headers } = await people.manager.send(
      'POST',
      `/projects/${ids.projectId}/uploads`,
      undefined,
      { ...TUS, 'Upload-Length': '9' },
    );
    return { uploadId: headers.get('Location').split('/').at(-1) };
  },
};

const MANAGER = { allowed: ['manager'] };
const participant = () => ({ name: 'Someone', documentIds: [ids.textId], given: ['open'] });
const aLink = async () => ({
  linkId: (await manage('POST', '/reviewers', { name: 'Someone' })).id,
});
const aParticipant = async () => ({
  participantId: (await manage('POST', '/participants', participant())).id,
});
const aFinding = async () => ({
  findingId: (await people.manager.call('GET', `/releases/${ids.releaseId}`)).findings[0].id,
});

const region = () => ({ decisions: [{ kind: 'region', verdict: 'keep', start: 0, end: 1 }] });
const OWN_DECISIONS = '/layers/mine/decisions';

/** In the order of a release's life. */
const RELEASE_TABLE = {
  'GET /projects/:projectId/releases': MANAGER,
  'POST /projects/:projectId/releases': {
    ...MANAGER,
    body: () => ({ documentIds: [ids.textId], access: 'open', options: OPTIONS }),
  },
  'GET /releases/:releaseId': MANAGER,
  'DELETE /releases/:releaseId/waivers/:findingId': { ...MANAGER, target: aFinding },
  'PUT /releases/:releaseId/waivers/:findingId': {
    ...MANAGER,
    target: aFinding,
    body: () => ({ reason: 'A test.' }),
  },
  'POST /releases/:releaseId/review': MANAGER,
  'PATCH /projects/:projectId/policy': { ...MANAGER, body: () => ({ approvalsNeeded: 0 }) },
  'POST /releases/:releaseId/publish': MANAGER,
  'GET /releases/:releaseId/package': MANAGER,
  'GET /releases/:releaseId/restricted': MANAGER,
  'GET /releases/:releaseId/downloads': MANAGER,
  'PUT /releases/:releaseId/requests/:requestId': {
    ...MANAGER,
    body: () => ({ granted: true }),
    async target() {
      const data = { releaseId: ids.releaseId, tokenHash: '', name: '', email: '', purpose: '' };
      return { requestId: (await server.services.db.accessRequest.create({ data })).id };
    },
  },
  'DELETE /releases/:releaseId': MANAGER,
  'GET /projects/:projectId/reviewers': MANAGER,
  'POST /projects/:projectId/reviewers': { ...MANAGER, body: () => ({ name: 'Someone' }) },
  'POST /projects/:projectId/reviewers/:linkId/renewal': { ...MANAGER, target: aLink },
  'DELETE /projects/:projectId/reviewers/:linkId': { ...MANAGER, target: aLink },
  'GET /projects/:projectId/participants': MANAGER,
  'POST /projects/:projectId/participants': { ...MANAGER, body: participant },
  'PATCH /projects/:projectId/participants/:participantId': { ...MANAGER, target: aParticipant },
  'DELETE /projects/:projectId/participants/:participantId': { ...MANAGER, target: aParticipant },
  'DELETE /projects/:projectId': {
    ...MANAGER,
    async target() {
      const { id: projectId } = await people.manager.call('POST', '/projects', { name: 'Doomed' });
      const data = ['adjudicator', 'annotator', 'reviewer'].map((role) => ({
        projectId,
        userId: people[role].user.id,
        roles: [role],
      }));
      await server.services.db.member.createMany({ data });
      return { projectId };
    },
  },
};

/** For each route: who may use it, and how to make a call that would succeed. */
const TABLE = {
  ...RELEASE_TABLE,
  'GET /projects/:projectId': { allowed: [...TEAM, 'reviewer'] },
  'GET /projects/:projectId/documents': { allowed: TEAM },
  'POST /projects/:projectId/documents': { allowed: TEAM, body: transcript },
  'GET /documents/:documentId': { allowed: TEAM },
  'GET /documents/:documentId/content': { allowed: TEAM },
  'POST /documents/:documentId/tracks': {
    allowed: TEAM,
    body: () => formWith([packagePath('demo/interview.mp4')]),
  },
  'DELETE /documents/:documentId': {
    allowed: ['manager'],
    target: async () => ({ documentId: (await manage('POST', '/documents', transcript())).id }),
  },
  'GET /documents/:documentId/decisions': { allowed: ['manager'] },
  'GET /documents/:documentId/segments': { allowed: TEAM },
  [`POST /documents/:documentId${OWN_DECISIONS}`]: { allowed: ['annotator'], body: region },
  [`DELETE /documents/:documentId${OWN_DECISIONS}/:decisionId`]: {
    allowed: ['annotator'],
    async target() {
      const path = `/documents/${ids.documentId}${OWN_DECISIONS}`;
      return { decisionId: (await people.annotator.call('POST', path, region())).items[0].id };
    },
  },
  'GET /documents/:documentId/layers': { allowed: TEAM },
  'GET /documents/:documentId/layers/:ownerId/decisions': {
    allowed: TEAM,
    target: () => ({ ownerId: people.annotator.user.id }),
  },
  'GET /documents/:documentId/rulings': { allowed: TEAM },
  'GET /documents/:documentId/detection': { allowed: TEAM },
  'GET /projects/:projectId/detection': { allowed: TEAM },
  'PATCH /projects/:projectId/detection': { allowed: ['manager', 'adjudicator'] },
  'GET /projects/:projectId/names': { allowed: TEAM },
  'PATCH /projects/:projectId/names': { allowed: TEAM },
  'GET /projects/:projectId/team-names': { allowed: TEAM },
  'GET /projects/:projectId/hidden-names': { allowed: TEAM },
  'GET /projects/:projectId/deleted-names': { allowed: ['manager'] },
  'PATCH /projects/:projectId/deleted-names': {
    allowed: ['manager'],
    body: () => ({ remove: [{ name: 'Nobody', category: 'person' }] }),
  },
  'GET /projects/:projectId/scheme': { allowed: TEAM },
  'PUT /projects/:projectId/scheme': { allowed: ['manager'], body: () => ({ name: 'Ours' }) },
  'GET /projects/:projectId/labels': { allowed: TEAM },
  'GET /exports/:exportId/keyfile': { allowed: ['manager'] },
  'PATCH /documents/:documentId': { allowed: ['manager'], body: () => ({ mode: 'together' }) },
  'PUT /documents/:documentId/finished': { allowed: ['annotator'] },
  'DELETE /documents/:documentId/finished': { allowed: ['annotator'] },
  'GET /projects/:projectId/dashboard': { allowed: ['manager', 'adjudicator'] },
  'GET /projects/:projectId/agreement': { allowed: ['manager', 'adjudicator'] },
  'GET /projects/:projectId/audit': { allowed: ['manager'] },
  'PUT /projects/:projectId/budget': {
    allowed: ['manager'],
    body: () => ({ hourlyRate: 30, currency: '€' }),
  },
  'PUT /projects/:projectId/assignments': {
    allowed: ['manager'],
    body: () => ({ documentIds: [ids.textId], userIds: [] }),
  },
  'GET /projects/:projectId/my-work': { allowed: ['annotator'] },
  'POST /projects/:projectId/active-minutes': { allowed: TEAM, body: () => ({ minutes: [] }) },
  'GET /projects/:projectId/hours': { allowed: TEAM },
  'POST /projects/:projectId/hours': { allowed: TEAM, body: () => HOUR },
  'DELETE /projects/:projectId/hours/:entryId': {
    allowed: ['manager'],
    unknownTo: TEAM,
    target: async () => ({ entryId: (await manage('POST', '/hours', HOUR)).id }),
  },
  'GET /projects/:projectId/diary': { allowed: TEAM },
  'POST /projects/:projectId/diary': { allowed: TEAM, body: () => NOTE },
  'DELETE /projects/:projectId/diary/:entryId': {
    allowed: ['manager'],
    unknownTo: TEAM,
    target: async () => ({ entryId: (await manage('POST', '/diary', NOTE)).id }),
  },
  'GET /projects/:projectId/search': { allowed: TEAM, query: '?q=a' },
  'POST /projects/:projectId/uploads': { allowed: TEAM, headers: { ...TUS, 'Upload-Length': '9' } },
  'GET /projects/:projectId/uploads/:uploadId': { ...OWN_UPLOAD, method: 'HEAD' },
  'PATCH /projects/:projectId/uploads/:uploadId': OWN_UPLOAD,
  'PATCH /tracks/:trackId': { allowed: ['manager'], body: () => ({ offset: 0 }) },
  'POST /tracks/:trackId/replacement': {
    allowed: ['manager'],
    target: spareTrack,
    body: () => formWith([TONE]),
  },
  'DELETE /tracks/:trackId': { allowed: ['manager'], target: spareTrack },
  'PUT /documents/:documentId/dominant-hand': {
    allowed: TEAM,
    body: () => ({ speaker: 'S1', hand: 'left' }),
  },
  'GET /tracks/:trackId/media': { allowed: TEAM },
  'GET /tracks/:trackId/peaks': { allowed: TEAM },
  'GET /tracks/:trackId/word-times': { allowed: TEAM },
  'GET /tracks/:trackId/word-tier': { allowed: TEAM },
  'POST /tracks/:trackId/word-times': { allowed: TEAM, target: spareTrack },
  'GET /projects/:projectId/members': { allowed: ['manager'] },
  'PUT /projects/:projectId/members/:userId': {
    allowed: ['manager'],
    target: () => ({ userId: people.reviewer.user.id }),
    body: () => ({ roles: ['reviewer'] }),
  },
  'DELETE /projects/:projectId/members/:userId': {
    allowed: ['manager'],
    target: async () => ({
      userId: (await people.manager.invite(ids.projectId, `guest${guests++}`, ['reviewer'])).user
        .id,
    }),
  },
  'GET /projects/:projectId/invitations': { allowed: ['manager'] },
  'POST /projects/:projectId/invitations': {
    allowed: ['manager'],
    body: () => ({ roles: ['manager'] }),
  },
  'DELETE /projects/:projectId/invitations/:invitationId': {
    allowed: ['manager'],
    target: async () => ({
      invitationId: (await manage('POST', '/invitations', { roles: ['reviewer'] })).id,
    }),
  },
  'GET /projects/:projectId/exports': { allowed: ['manager'] },
  'POST /projects/:projectId/exports': {
    allowed: ['manager'],
    body: () => ({ documentIds: [ids.textId] }),
  },
  'GET /exports/:exportId/download': { allowed: ['manager'] },
  'DELETE /exports/:exportId': {
    allowed: ['manager'],
    target: async () => ({
      exportId: (await manage('POST', '/exports', { documentIds: [ids.textId] })).id,
    }),
  },
};

function expectedStatus(who, allowed, unknownTo = []) {
  if (allowed.includes(who)) return 'ok';
  if (who === 'stranger') return 401;
  return ['outsider', 'admin', ...unknownTo].includes(who) ? 404 : 403;
}

describe('routes', () => {
  test('the table has every route but those that belong to no project', () => {
    // What a reviewer's link opens is tested in review/review.test.ts.
    const others = ROUTES.filter(({ access }) => access !== 'review-link')
      .map(({ method, path }) => `${method} ${path}`)
      .filter((route) => !TABLE[route]);
    expect(others.sort()).toEqual([
      'DELETE /session',
      'DELETE /tokens/:tokenId',
      'GET /account',
      'GET /models',
      'GET /models/:name/:file',
      'GET /oidc/callback',
      'GET /openapi.json',
      'GET /projects',
      'GET /publications/:releaseId',
      'GET /publications/:releaseId/download',
      'GET /session',
      'GET /tokens',
      'POST /deletions',
      'POST /demo',
      'POST /invitations/accept',
      'POST /invitations/offer',
      'POST /oidc/connection',
      'POST /oidc/disconnection',
      'POST /oidc/sign-in',
      'POST /projects',
      'POST /publications/:releaseId/requests',
      'POST /publications/:releaseId/ticket',
      'POST /review',
      'POST /session',
      'POST /setup',
      'POST /text/annotate',
      'POST /text/occurrences',
      'POST /text/preview',
      'POST /text/pseudonymise',
      'POST /text/word',
      'POST /tokens',
      'PUT /account/password',
    ]);
  });

  test.each(Object.entries(TABLE))('%s', async (route, row) => {
    const { allowed, unknownTo, body, target, headers, query = '' } = row;
    const [method, pattern] = route.split(' ');
    const params = { ...ids, ...(await target?.()) };
    const path = pattern.replace(/:(\w+)/g, (_, name) => params[name]);
    // Those who may go last, since they may delete the target.
    for (const who of EVERYONE.toReversed()) {
      const expected = expectedStatus(who, allowed, unknownTo);
      // A change is made only once, but a token is refused wherever its owner is.
      const isChange = expected === 'ok' && method !== 'GET';
      for (const client of isChange ? [people[who]] : [people[who], scripts[who]]) {
        const response = await client.send(row.method ?? method, path + query, body?.(), headers);
        expect([who, response.ok ? 'ok' : response.status]).toEqual([who, expected]);
        await (response.ok ? asDeclared(route, response) : response.arrayBuffer());
      }
    }
  });

  test.each(EVERYONE)('a range of a recording, for %s', async (who) => {
    const response = await people[who].send('GET', `/tracks/${ids.trackId}/media`, undefined, {
      range: 'bytes=4-7',
    });
    const isPart = response.status === 206 && (await response.text()) === 'ftyp';
    expect(isPart ? 'ok' : response.status).toBe(expectedStatus(who, TEAM));
  });

  test('people see only their own projects', async () => {
    const { items } = await people.outsider.call('GET', '/projects');
    expect(items.map(({ name }) => name)).toEqual(['Theirs']);
    expect((await people.stranger.send('GET', '/projects')).status).toBe(401);
  });

  test.each(EVERYONE)('starting a project, for %s', async (who) => {
    const { ok } = await people[who].send('POST', '/projects', { name: 'New' });
    expect(ok).toBe(['admin', 'manager', 'outsider'].includes(who));
  });

  test('a manager cannot export a document of another project through their own', async () => {
    const { items } = await people.outsider.call('GET', '/projects');
    const response = await people.outsider.send('POST', `/projects/${items[0].id}/exports`, {
      documentIds: [ids.textId],
    });
    expect(response.status).toBe(400);
  });
});

describe('socket documents', () => {
  /** Opens a document with a client that ignores its rights, writes to it, and says what came of it. */
  async function attempt(who, name) {
    let outcome;
    const socket = new HocuspocusProviderWebsocket({
      url: syncUrl(server),
      WebSocketPolyfill: socketClassFor(people[who]),
      onClose: ({ event }) => event.code === 4401 && (outcome = 'none'),
    });
    const key = `by ${who}`;
    const provider = new HocuspocusProvider({
      name,
      websocketProvider: socket,
      onAuthenticationFailed: () => (outcome = 'none'),
      onSynced: () => (outcome = 'read'),
    });
    onTestFinished(() => {
      provider.destroy();
      socket.connect = async () => {};
      socket.destroy();
    });
    provider.attach();
    recordsOf(provider.document).set(key, {});
    await until(() => outcome);
    if (outcome === 'none') return outcome;

    // The server answers in order, so after this answer it has taken or refused the write.
    let answers = 0;
    provider.on('message', ({ message }) => {
      message.readVarString();
      if (message.readVarUint() === 8) answers++;
    });
    recordsOf(provider.document).set(`${key} again`, {});
    await until(() => answers > 0);
    const isStored = async () => recordsOf(await loadStored(server.services.db, name)).has(key);
    if (provider.authorizedScope === 'read-write') return (await until(isStored)) && 'write';
    const fresh = new HocuspocusProvider({
      url: syncUrl(server),
      name,
      WebSocketPolyfill: socketClassFor(people.manager),
    });
    onTestFinished(() => fresh.destroy());
    await until(() => fresh.synced);
    return recordsOf(fresh.document).has(key) || (await isStored()) ? 'write' : 'read';
  }

  const layer = (who) =>
    syncName({ kind: 'layer', documentId: ids.documentId, ownerId: people[who].user?.id ?? 'x' });
  test.each([
    ['the annotator’s layer', () => layer('annotator'), ['annotator']],
    ['one’s own layer', layer, ['annotator']],
    ['a colleague’s layer', () => layer('manager'), []],
    [
      'the rulings',
      () => syncName({ kind: 'rulings', documentId: ids.documentId }),
      ['adjudicator'],
    ],
    ['the comments', () => syncName({ kind: 'comments', documentId: ids.documentId }), TEAM],
    [
      'the annotator’s reading',
      () => layer('annotator').replace('layer', 'reading'),
      ['annotator'],
    ],
    ['the entities', () => syncName({ kind: 'entities', projectId: ids.projectId }), TEAM],
  ])('%s', async (_title, nameFor, writers) => {
    for (const who of EVERYONE) {
      const read = TEAM.includes(who) ? 'read' : 'none';
      expect([who, await attempt(who, nameFor(who))]).toEqual([
        who,
        writers.includes(who) ? 'write' : read,
      ]);
    }
  });

  test('a name that Sotto does not know is refused', async () => {
    expect(await attempt('manager', `notes:${ids.documentId}`)).toBe('none');
  });
});
