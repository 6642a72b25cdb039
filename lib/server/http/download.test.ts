import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { logError } from '../runtime/log';
import { sendDownload, webStreamOf } from './download';

vi.mock('../runtime/log');

test.each([
  ['its reader', (_source, reader) => reader.cancel(), 0],
  ['the server', (source) => source.destroy(), 0],
  ['a fault', (source) => source.destroy(new Error('The disk failed.')), 1],
])('a download that %s breaks off frees its source', async (_by, breakOff, logged) => {
  vi.mocked(logError).mockClear();
  const source = new Readable({ read: () => source.push(Buffer.alloc(65_536)) });
  const closed = new Promise((resolve) => source.on('close', resolve));
  let sent;
  const server = http.createServer((_request, response) => {
    sent = sendDownload(response, new Response(webStreamOf(source)));
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const reader = (await fetch(`http://127.0.0.1:${server.address().port}`)).body.getReader();
  await reader.read();
  await breakOff(source, reader);
  await Promise.all([sent, closed]);
  expect(logError).toHaveBeenCalledTimes(logged);
});

test('a reader can cancel just as more is on its way', async () => {
  const source = new Readable({ read: () => source.push(Buffer.alloc(65_536)) });
  const closed = new Promise((resolve) => source.on('close', resolve));
  const reader = webStreamOf(source).getReader();
  await reader.read();
  await reader.read();
  await reader.cancel();
  await closed;
  expect((await reader.read()).done).toBe(true);
});
