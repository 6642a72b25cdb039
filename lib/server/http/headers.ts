import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { REPORT_STYLE } from '@/lib/agreement/report-style';
import { TRACKING_WORKER } from '@/lib/video/tracking/addresses';

const HSTS_SECONDS = 365 * 24 * 60 * 60;
/**
 * The hash of the style that wavesurfer.js puts into its shadow root. If an update changes it, a
 * browser test fails with the new hash.
 */
const WAVEFORM_STYLE = "'sha256-/wNXXQM7c2ofBcjrAABoSS5Ibbo1K6dLnomtT2ZNGIA='";

function hashOf(style: string): string {
  return `'sha256-${createHash('sha256').update(style).digest('base64')}'`;
}

/** A content security policy that refuses all but what is listed. */
function policy(...allowed: string[]): string {
  return ["default-src 'none'", "base-uri 'none'", "frame-ancestors 'none'", ...allowed].join('; ');
}

/**
 * Pages reach nothing but their own origin, and run no inline script: the build moves Next's inline
 * scripts into files.
 */
const PAGE_POLICY = policy(
  "script-src 'self'",
  `style-src 'self' ${WAVEFORM_STYLE} ${hashOf(REPORT_STYLE)}`,
  // The agreement report sets the lengths of its bars in style attributes, which can load nothing.
  "style-src-attr 'unsafe-inline'",
  "connect-src 'self'",
  "img-src 'self'",
  "media-src 'self'",
  "form-action 'self'",
);
/** A worker has the policy of its own script. The name model runs as WebAssembly. */
const WORKER_POLICY = policy("script-src 'self' 'wasm-unsafe-eval'", "connect-src 'self'");
/** MediaPipe's bindings build functions from text. */
const TRACKING_POLICY = policy("script-src 'self' 'unsafe-eval'", "connect-src 'self'");
/** What people uploaded or wrote never runs, even where a browser opens it as a page. */
const API_POLICY = policy('sandbox');

function policyFor(address: string): string {
  if (address.startsWith('/api/')) return API_POLICY;
  if (address === TRACKING_WORKER) return TRACKING_POLICY;
  return address.startsWith('/_next/static/') ? WORKER_POLICY : PAGE_POLICY;
}

const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), microphone=(), geolocation=(), display-capture=()',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
  'X-Frame-Options': 'DENY',
};

/** `publicUrl` is the address that people use, where a reverse proxy stands in front. */
export function setSecurityHeaders(response: ServerResponse, publicUrl?: string): void {
  response.setHeader('Content-Security-Policy', policyFor(response.req.url ?? '/'));
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  if (publicUrl?.startsWith('https:'))
    response.setHeader('Strict-Transport-Security', `max-age=${HSTS_SECONDS}`);
}
