// Aligning runs in a process of its own: it takes a core for a while, and its memory goes back after it.
import { fork } from 'node:child_process';
import { InputError } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';
import type { Alignment } from '@/lib/model/word-times';
import type { WorkOptions } from '@/lib/model/work';
import { packagePath } from '@/lib/system/package-root';
import { ALIGN_WORKER_COMMAND, type AlignMessage, type AlignTask } from './messages';

export interface AlignOptions extends WorkOptions {
  /** Any language tag. */
  language: string;
}

/** Finds when each word of a transcript is spoken in a recording. */
export function alignFile(
  content: Content,
  file: string,
  { language, signal, onProgress }: AlignOptions,
): Promise<Alignment> {
  signal?.throwIfAborted();
  const worker = fork(packagePath('bin/sotto.js'), [ALIGN_WORKER_COMMAND], {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    signal,
  });
  return new Promise((resolve, reject) => {
    worker.on('message', (message: AlignMessage) => {
      if ('progress' in message) return onProgress?.(message.progress);
      worker.disconnect();
      if ('alignment' in message) resolve(message.alignment);
      else reject(message.isInputError ? new InputError(message.error) : new Error(message.error));
    });
    worker.on('error', (error) => reject(signal?.aborted ? (signal.reason as Error) : error));
    worker.on('close', (code, cause) =>
      reject(new Error(`The aligner ended with ${cause ?? `code ${code}`}.`)),
    );
    worker.send({ content, file, language } satisfies AlignTask);
  });
}
