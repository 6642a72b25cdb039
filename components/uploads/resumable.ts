import { apiUrl, errorIn } from '../api/client';

/** Small enough for a proxy's usual limit on a request. */
const CHUNK_BYTES = 32 * 1024 * 1024;
const RETRY_DELAYS_MS = [0, 1000, 3000, ...Array<number>(60).fill(5000)];

/**
 * Uploads a file with tus, and gives its id. It goes on from where it broke off, also when the
 * same file is chosen again after a reload.
 */
export async function uploadResumably(
  projectId: string,
  file: File,
  onBytes: (sent: number) => void,
  signal: AbortSignal,
): Promise<string> {
  const { Upload } = await import('tus-js-client');
  // What is remembered in the browser must not spell out the file's name.
  const nameHash = [...file.name].reduce(
    (hash, letter) => (hash * 31 + letter.codePointAt(0)!) >>> 0,
    0,
  );
  const memory = `sotto:v1:upload:${projectId}:${nameHash}:${file.size}:${file.lastModified}`;
  return new Promise((resolve, reject) => {
    const upload = new Upload(file, {
      endpoint: apiUrl(`/projects/${projectId}/uploads`),
      uploadUrl: recall(memory),
      metadata: { filename: file.name },
      chunkSize: CHUNK_BYTES,
      retryDelays: RETRY_DELAYS_MS,
      storeFingerprintForResuming: false,
      onShouldRetry: ({ originalResponse }) =>
        [0, 409, 423, 502, 503, 504].includes(originalResponse?.getStatus() ?? 0),
      onUploadUrlAvailable: () => remember(memory, upload.url!),
      onProgress: onBytes,
      onSuccess: () => resolve(upload.url!.split('/').at(-1)!),
      onError: (error) => {
        const response = 'originalResponse' in error ? error.originalResponse : undefined;
        const status = response?.getStatus();
        const cause = status
          ? (errorIn(response!.getBody())?.message ?? `The server answered with status ${status}.`)
          : 'The server cannot be reached.';
        const advice = status === 413 ? '' : ' Upload again to go on from where it stopped.';
        reject(new Error(`${file.name}: ${cause}${advice}`));
      },
    });
    signal.throwIfAborted();
    signal.addEventListener('abort', () => {
      void upload.abort();
      reject(signal.reason);
    });
    upload.start();
  });
}

function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function remember(key: string, url: string): void {
  try {
    localStorage.setItem(key, url);
  } catch {
    // Without storage, the upload can resume only while the page stays open.
  }
}
