import { installShell, removeOldShells, respond } from '@/lib/offline/respond';

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}

/** Filled in by the build: its id, and the addresses of its pages and scripts. */
declare const SHELL: { build: string; paths: string[] };
/** TypeScript cannot have a service worker's types beside a page's. */
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

self.addEventListener('install', (event) => {
  event.waitUntil(installShell(SHELL.build, SHELL.paths).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(removeOldShells(SHELL.build).then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const isDownload = request.mode === 'navigate' && request.url.includes('/api/');
  // `no-store` is how a page fetches what it is about to keep.
  if (request.method !== 'GET' || isDownload || request.cache === 'no-store') return;
  event.respondWith(respond(request, SHELL.build));
});
