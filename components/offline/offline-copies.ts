// Making documents available offline, and removing them again.
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { DocumentView, Person, ProjectView } from '@/lib/model/api';
import type { Scheme } from '@/lib/model/scheme';
import { ASSETS, ASSETS_WHOLE, cacheFor, documentCache } from '@/lib/offline/caches';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { TRACKING_FILES } from '@/lib/video/tracking/addresses';
import { apiUrl, fetchOk, request } from '../api/client';
import { loadAsset } from '../api/load-asset';
import { openSession } from '../api/open-session';
import { settingsPaths } from '../api/settings-paths';
import { detectOnce } from '../proposals/detect-once';
import { storeIndexFor, updateStoredIndexes } from './offline-index';
import { OWNER_KEY } from './offline-owner';

export interface Transfer {
  step: string;
  /** Bytes of the recordings. */
  done: number;
  total: number;
}

async function startServiceWorker(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register('/service-worker.js');
  const { installing } = registration;
  if (serviceWorker.controller) return;
  if (!installing && registration.active) throw new Error('Reload the page, and try again.');
  await new Promise<void>((resolve, reject) => {
    serviceWorker.addEventListener('controllerchange', () => resolve(), { once: true });
    installing?.addEventListener('statechange', () => {
      if (installing.state === 'redundant')
        reject(new Error('Sotto’s pages could not be stored. The device may be full.'));
    });
  });
}

async function keep(
  path: string,
  cacheName = cacheFor(apiUrl(path)),
  onBytes?: (count: number) => void,
): Promise<void> {
  const response = await fetchOk(path, { cache: 'no-store' });
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onBytes?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  await (
    await caches.open(cacheName)
  ).put(apiUrl(path), new Response(response.body!.pipeThrough(counter), response));
}

/** Runs what the workspace will run, so that the service worker keeps the files that it asks for. */
async function keepModels(document: DocumentView): Promise<void> {
  const paths = settingsPaths(document);
  const settings = await request<DetectSettings>('GET', paths.settings);
  const scheme = await request<Scheme>('GET', paths.scheme);
  const assets = await caches.open(ASSETS);
  await assets.put(ASSETS_WHOLE, new Response());
  // A new loader function, since assets are cached by loader, and cached ones would not pass
  // through the service worker.
  await createPseudonymiser({ scheme, language: settings.language, seed: '' }, (path) =>
    loadAsset(path),
  );
  const { error } = await detectOnce([{ id: 'trial', tier: 'Text', text: 'Sotto' }], settings);
  if (error) throw new Error(error);
  if (document.tracks.some(({ hasPicture }) => hasPicture)) await assets.addAll(TRACKING_FILES);
  if (!(await assets.match(ASSETS_WHOLE))) throw new DOMException('', 'QuotaExceededError');
}

async function download(
  user: Person,
  project: ProjectView,
  document: DocumentView,
  report: (transfer: Transfer) => void,
): Promise<void> {
  const own = documentCache(document.id);
  const media = document.tracks.flatMap(({ id, status }) =>
    status === 'done' ? [`/tracks/${id}/peaks`, `/tracks/${id}/media`] : [],
  );
  const heads = await Promise.all(media.map((path) => fetchOk(path, { method: 'HEAD' })));
  const total = heads.reduce((sum, { headers }) => sum + Number(headers.get('Content-Length')), 0);
  let done = 0;
  const { session, close } = openSession(user, project, document);
  try {
    report({ step: 'The app and the model', done, total });
    localStorage.setItem(OWNER_KEY, user.id);
    // Without this, a browser that runs short of space may clear the site by itself.
    void navigator.storage.persist();
    await startServiceWorker();
    await keepModels(document);
    for (const path of media)
      await keep(path, own, (count) =>
        report({ step: 'Recordings', done: (done += count), total }),
      );
    for (const { id, alignment } of document.tracks)
      if (alignment?.stamp) await keep(`/tracks/${id}/word-times`, own);
    const { status } = await session.until(({ synced }) => synced);
    if (status.deviceFailed) throw new Error('This browser does not let Sotto store decisions.');
    const base = `/projects/${project.id}`;
    const paths = [
      '/session',
      '/projects',
      base,
      `${base}/documents`,
      ...Object.values(settingsPaths(document)),
    ];
    for (const path of [...paths, `/documents/${document.id}/content`]) await keep(path);
    // The document's own answer is stored last, since its presence marks the copy as complete.
    await storeIndexFor(document, () => keep(`/documents/${document.id}`));
  } catch (error) {
    await caches.delete(own);
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    throw isFull
      ? new Error(
          'This device has too little free space. Remove other offline copies, and try again.',
        )
      : error;
  } finally {
    close();
  }
}

/** The lock tells `dropUnfinished` that the copy is being made. The browser ends it with the tab. */
export async function makeAvailable(
  user: Person,
  project: ProjectView,
  document: DocumentView,
  report: (transfer: Transfer) => void,
): Promise<void> {
  await navigator.locks.request(documentCache(document.id), () =>
    download(user, project, document, report),
  );
}

async function bytesIn(cacheName: string): Promise<number> {
  if (!(await caches.has(cacheName))) return 0;
  const blobs = (await (await caches.open(cacheName)).matchAll()).map((response) =>
    response.blob(),
  );
  return (await Promise.all(blobs)).reduce((sum, { size }) => sum + size, 0);
}

/** The bytes that this device holds of a document and of the models, if it has all its recordings. */
export async function offlineSize({
  id,
  tracks,
}: DocumentView): Promise<{ own: number; models: number } | null> {
  const cacheName = documentCache(id);
  const ready = tracks.filter(({ status }) => status === 'done');
  for (const path of [`/documents/${id}`, ...ready.map((track) => `/tracks/${track.id}/media`)]) {
    if (!(await caches.match(apiUrl(path), { cacheName }))) return null;
  }
  return { own: await bytesIn(cacheName), models: await bytesIn(ASSETS) };
}

/** Removes a document's offline copy. Decisions are not in these caches, and stay. */
export async function removeOfflineCopy(documentId: string): Promise<void> {
  await caches.delete(documentCache(documentId));
  void updateStoredIndexes().catch(() => {});
}
