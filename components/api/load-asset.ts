import type { LoadAsset } from '@/lib/detect/recogniser';

/** Fetches a file of `public/`, in a page or a worker. */
export const loadAsset: LoadAsset = async (path) => {
  const response = await fetch(`${location.origin}/${path}`);
  if (!response.ok) throw new Error(`${path} could not be loaded (status ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
};
