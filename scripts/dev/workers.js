import fs from 'node:fs';
import { context } from 'esbuild';
import send from 'send';
import {
  copyOnnxRuntime,
  copyTrackingModels,
  serviceWorkerOptions,
  trackingOptions,
} from '../worker-files.js';

/**
 * Builds and serves the workers and runtimes that Next does not build.
 * @param {string} out
 */
export async function watchWorkers(out) {
  copyOnnxRuntime(out);
  copyTrackingModels(out);
  // Pages that are compiled on demand cannot be stored, so the service worker gets no list of them.
  for (const options of [
    trackingOptions(out),
    serviceWorkerOptions(out, { build: 'dev', paths: [] }),
  ])
    await (await context({ ...options, minify: false })).watch();
  return {
    /**
     * Gives false if the request is for something else.
     * @param {import('node:http').IncomingMessage} request
     * @param {import('node:http').ServerResponse} response
     */
    answer(request, response) {
      const [pathname = ''] = (request.url ?? '').split('?');
      const isOwn = fs.readdirSync(out).includes(pathname.split('/')[1] ?? '');
      if (isOwn) send(request, pathname, { root: out }).pipe(response);
      return isOwn;
    },
  };
}
