import { INSTALLED_MODELS } from '@/lib/detect/model/installed-files';
import type { LoadAsset } from '@/lib/model/assets';

/** Fetches a file of `public/` or of an installed model, in a page or a worker. */
export const loadAsset: LoadAsset = async (path) => {
  const address = path.startsWith(INSTALLED_MODELS)
    ? `api/v1/models/${path.slice(INSTALLED_MODELS.length)}`
    : path;
  const response = await fetch(`${location.origin}/${address}`);
  if (!response.ok) throw new Error(`${path} could not be loaded (status ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
};
