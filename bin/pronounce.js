// Stands in for `espeak-ng -q --ipa --sep=_ -v VOICE` where that is not installed.
// It reads a word a line, writes the IPA of each, and fails if there is no such voice.
import readline from 'node:readline';
// @ts-expect-error The package has no types.
import loadEspeak from '@echogarden/espeak-ng-emscripten';

/**
 * @typedef {object} Speaker
 * @property {(voice: string) => number} set_voice
 * @property {(text: string, asIpa: boolean) => { ptr: number }} convert_to_phonemes
 */
/** @type {() => Promise<{ HEAPU8: Uint8Array, eSpeakNGWorker: new () => Speaker }>} */
const load = loadEspeak;
const espeak = await load();
const speaker = new espeak.eSpeakNGWorker();
if (speaker.set_voice(process.argv[2] ?? '') !== 0) process.exit(1);
for await (const word of readline.createInterface({ input: process.stdin })) {
  const { ptr } = speaker.convert_to_phonemes(word, true);
  const ipa = espeak.HEAPU8.subarray(ptr, espeak.HEAPU8.indexOf(0, ptr));
  console.log(Buffer.from(ipa).toString().replaceAll('\n', ' '));
}
