import { expect, test } from 'vitest';
import { clientAddress } from './client-address';
import { isCrossOrigin } from './origin';

const PUBLIC = 'https://sotto.example.org';

test.each([
  ['a script', {}, undefined, false],
  [
    'its own page',
    { origin: 'http://lab:3000', 'sec-fetch-site': 'same-origin' },
    undefined,
    false,
  ],
  ['its own page behind a proxy', { origin: PUBLIC }, PUBLIC, false],
  ['its own page behind an unannounced proxy', { origin: 'https://lab:3000' }, undefined, false],
  ['another port', { origin: 'http://lab:3001' }, undefined, true],
  ['a sandboxed frame', { origin: 'null' }, undefined, true],
  ['an extension', { origin: 'extension://lab:3000' }, undefined, true],
  ['another site without an origin', { 'sec-fetch-site': 'cross-site' }, undefined, true],
  ['a neighbouring subdomain', { 'sec-fetch-site': 'same-site' }, PUBLIC, true],
  [
    'its name without TLS',
    { origin: 'http://sotto.example.org', host: 'sotto.example.org' },
    PUBLIC,
    true,
  ],
  [
    'the same, as a proxy tells',
    { origin: 'http://lab:3000', 'x-forwarded-proto': 'https' },
    undefined,
    true,
  ],
])('a request from %s', (_from, headers, publicUrl, isRefused) => {
  expect(isCrossOrigin({ host: 'lab:3000', ...headers }, publicUrl)).toBe(isRefused);
});

test.each([
  ['192.0.2.1', {}, '10.0.0.1'],
  ['192.0.2.1', { publicUrl: PUBLIC, proxies: 0 }, '10.0.0.1'],
  ['198.51.100.9, 192.0.2.1', { publicUrl: PUBLIC }, '192.0.2.1'],
  ['198.51.100.9, 192.0.2.1:4711, 10.0.0.2', { proxies: 2 }, '192.0.2.1'],
  ['192.0.2.1', { proxies: 3 }, '192.0.2.1'],
  ['[2001:db8:0:7::1]:4711', { proxies: 1 }, '2001:db8:0:7::/64'],
  ['2001:db8::7:1', { proxies: 1 }, '2001:db8:0:0::/64'],
  ['nonsense', { proxies: 1 }, '10.0.0.1'],
  [undefined, { proxies: 1 }, '10.0.0.1'],
])('forwarded for %s with %o, the client is %s', (forwarded, settings, address) => {
  const request = {
    headers: { 'x-forwarded-for': forwarded },
    socket: { remoteAddress: '::ffff:10.0.0.1' },
  };
  expect(clientAddress(request, settings)).toBe(address);
});
