import { InputError, messageOf } from '@/lib/model/errors';
import type { Alignment } from '@/lib/model/word-times';
import { stepOf, type WorkOptions } from '@/lib/model/work';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { Network } from '../network';
import { align, scriptOf } from '..';
import { pronounce } from './espeak';
import { hearFile } from './hear-file';
import type { AlignMessage, AlignTask } from './messages';

/** The share of the time that goes into decoding the sound. */
const HEARING_SHARE = 0.35;

/** Aligns on the calling thread. */
export async function alignHere(
  { content, file, language }: AlignTask,
  options: WorkOptions = {},
): Promise<Alignment> {
  const [heard, script, network] = await Promise.all([
    hearFile(file, stepOf(options, 0, HEARING_SHARE)),
    scriptOf(content, (words) => pronounce(words, language)),
    Network.load(loadAssetFromDisk),
  ]);
  const alignment = await align(network, script, heard, stepOf(options, HEARING_SHARE, 1));
  if (alignment.fits || !script.isVoiced) return alignment;
  // The project's language may not be this document's, so the words are also tried by their
  // letters.
  const spelt = await scriptOf(content, async () => undefined);
  return align(network, spelt, heard, { signal: options.signal });
}

/** Does the one task that `alignFile` sends, and ends when that process lets go of it. */
export function serveAlignment(): void {
  const send = (message: AlignMessage): void => void process.send!(message);
  let reported = 0;
  function onProgress(progress: number): void {
    if (progress - reported >= 0.01) send({ progress: (reported = progress) });
  }
  process.on('disconnect', () => process.exit());
  process.once('message', (task: AlignTask) => {
    alignHere(task, { onProgress }).then(
      (alignment) => send({ alignment }),
      (error: unknown) =>
        send({ error: messageOf(error), isInputError: error instanceof InputError }),
    );
  });
}
