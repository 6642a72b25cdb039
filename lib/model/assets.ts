/** Reads a file under `public/`: from the server in a worker, from the disk in Node. */
export type LoadAsset = (path: string) => Promise<Uint8Array>;
