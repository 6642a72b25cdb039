import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { expect, test } from 'vitest';
import { setSecurityHeaders } from './headers';

function headersFor(url: string, publicUrl?: string) {
  const response = new ServerResponse(Object.assign(new IncomingMessage(new Socket()), { url }));
  setSecurityHeaders(response, publicUrl);
  return response.getHeaders();
}

test.each([
  ['/', "'self'"],
  ['/document/?id=/_next/static/', "'self'"],
  ['/_next/static/chunks/a.js', "'self' 'wasm-unsafe-eval'"],
  ['/tracking/worker.js', "'self' 'unsafe-eval'"],
  ['/api/v1/projects', undefined],
])('the scripts that %s may run are %s', (url, sources) => {
  const policy = headersFor(url)['content-security-policy'];
  expect(policy).toContain("default-src 'none'");
  expect(/script-src ([^;]*)/.exec(policy)?.[1]).toBe(sources);
});

test('answers of the API are sandboxed', () => {
  expect(headersFor('/api/v1/exports/a/download')['content-security-policy']).toMatch(/; sandbox$/);
});

test.each([
  [undefined, undefined],
  ['http://sotto.example.org', undefined],
  ['https://sotto.example.org', 'max-age=31536000'],
])('with the public address %s, HSTS is %s', (publicUrl, value) => {
  expect(headersFor('/', publicUrl)['strict-transport-security']).toBe(value);
});
