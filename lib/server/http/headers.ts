import type { ServerResponse } from 'node:http';
import { TRACKING_WORKER } from '@/lib/video/tracking/addresses';

/** Pages can reach nothing but their own origin. Next's pages start from inline scripts. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/**
 * MediaPipe's bindings build functions from text. A worker has the policy of its own script, so
 * this is allowed to it alone, and it too can reach nothing but its origin.
 */
const TRACKING_POLICY = "default-src 'self'; script-src 'self' 'unsafe-eval'";

export function setSecurityHeaders(response: ServerResponse): void {
  const isTracking = response.req.url === TRACKING_WORKER;
  response.setHeader(
    'Content-Security-Policy',
    isTracking ? TRACKING_POLICY : CONTENT_SECURITY_POLICY,
  );
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Referrer-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
}
