import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { DocumentSession } from '@/lib/collab/document-session';
import type { Role } from '@/lib/model/role';
import { actionsOf } from '@/lib/server/permissions/roles';
import type { ApiClient } from './api-client';
import { startServer } from './built-server';
import { withDatabase } from './database';

/** How long to wait for what the server does in the background. Only a failing test waits it out. */
const PATIENCE = { timeout: 50_000, interval: 25 };
const LONGEST_INTERVAL_MS = 300;

/**
 * Runs the built server with its own PostgreSQL for the tests of a file. A test that has to reach
 * into the server, to set its clock for one, passes the source's `serve` as `start`.
 */
export function useServer(settings = {}, start = startServer) {
  const running = {} as Awaited<ReturnType<typeof startServer>> & { dataFolder: string };
  beforeAll(async () => {
    const dataFolder = withDatabase(fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-server-')));
    Object.assign(
      running,
      { dataFolder },
      await start({ host: '127.0.0.1', port: 0, dataFolder, ...settings }),
    );
  });
  afterEach(({ task }) => {
    if (task.result?.state === 'fail' && running.output) console.error(running.output());
  });
  afterAll(async () => {
    await running.stop?.();
    fs.rmSync(running.dataFolder, { recursive: true, force: true });
  });
  return running;
}

export function socketClassFor(client: ApiClient, headers = {}) {
  return class extends WebSocket {
    constructor(url: string) {
      super(url, { headers: { cookie: client.cookie, ...headers } });
      // Closing a socket that is still connecting raises an error in Node, unlike in a browser.
      this.on('error', () => {});
    }
  };
}

export function syncUrl({ url }: { url: string }) {
  return `${url.replace('http', 'ws')}/sync`;
}

/** The session that a browser would open, without a device to store on. It ends with the test. */
export function sessionFor(client: ApiClient, document, sees, roles: Role[] = ['annotator']) {
  const session = new DocumentSession({
    url: syncUrl(client),
    user: client.user,
    projectId: document.projectId,
    documentId: document.id,
    can: actionsOf(roles),
    sees,
    openCopy: async () => undefined,
    webSocketClass: socketClassFor(client),
  });
  onTestFinished(() => session.close());
  return session;
}

export async function openDocument(client: ApiClient, document, roles?: Role[]) {
  const { sees } = await client.call('GET', `/documents/${document.id}`);
  const session = sessionFor(client, document, sees, roles);
  session.setSource(await client.call('GET', `/documents/${document.id}/content`));
  await until(() => session.getState().ready);
  return session;
}

/** Asks less often as the wait grows, since asking takes the processor from the work waited for. */
export async function until(condition: () => unknown) {
  const start = performance.now();
  for (;;) {
    const result = await condition();
    if (result) return result;
    const waited = performance.now() - start;
    if (waited > PATIENCE.timeout) throw new Error(`Waited in vain for ${condition}`);
    await sleep(Math.min(LONGEST_INTERVAL_MS, PATIENCE.interval + waited / 5));
  }
}

export function saved(session: DocumentSession) {
  return until(() => session.getState().status.saved);
}

/** A decision on the first place where `text` stands. */
export function mentionOf(content, text: string, verdict = 'hide', category = 'person') {
  const segment = content.segments.find((each) => each.text.includes(text));
  const start = segment.text.indexOf(text);
  return {
    kind: 'mention',
    verdict,
    category,
    segmentId: segment.id,
    start,
    end: start + text.length,
  };
}

export async function finishedExport(client: ApiClient, projectId: string, request = {}) {
  const { id } = await client.call('POST', `/projects/${projectId}/exports`, request);
  return until(async () => {
    const { items } = await client.call('GET', `/projects/${projectId}/exports`);
    return items.find((each) => each.id === id && ['done', 'failed'].includes(each.status));
  });
}

/** Exports, downloads and unzips. */
export async function exported(client: ApiClient, projectId: string, request = {}) {
  const { id, error, notices } = await finishedExport(client, projectId, request);
  expect(error).toBeNull();
  const response = await client.send('GET', `/exports/${id}/download`);
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  return { files, notices, text: (name: string) => new TextDecoder().decode(files[name]) };
}
