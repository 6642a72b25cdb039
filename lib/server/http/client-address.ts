import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';
import type { Settings } from '../runtime/settings';

/** An IPv6 client can use any address of its /64, so only these first parts identify it. */
const NETWORK_PARTS = 4;
/** `192.0.2.1:4711` and `[2001:db8::1]:4711`, as some proxies write them. */
const WITH_PORT = /^(?:([\d.]+)|\[(.+)\])(?::\d+)?$/;

/**
 * Where a request came from. Each trusted proxy adds one entry to the end of `X-Forwarded-For`,
 * and whatever stands before those is the client's own claim.
 */
export function clientAddress(
  { headers, socket }: IncomingMessage,
  { publicUrl, proxies = publicUrl ? 1 : 0 }: Pick<Settings, 'publicUrl' | 'proxies'>,
): string {
  const own = socket.remoteAddress ?? '';
  const hops = [...String(headers['x-forwarded-for'] ?? '').split(','), own]
    .map((hop) => hop.trim().replace(WITH_PORT, '$1$2'))
    .filter(Boolean);
  const written = [hops[Math.max(0, hops.length - 1 - proxies)] ?? '', own].find(ipaddr.isValid);
  if (!written) return 'unknown';
  const address = ipaddr.process(written);
  if (!(address instanceof ipaddr.IPv6)) return address.toString();
  const network = address.parts.slice(0, NETWORK_PARTS).map((part) => part.toString(16));
  return `${network.join(':')}::/64`;
}
