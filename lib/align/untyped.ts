import type { Range } from '@/lib/model/range';
import { FRAMES_PER_SECOND } from './cepstra';

/** Less sound than this between two words is a breath or a filler. */
const MIN_SOUND_SECONDS = 0.6;
/** A longer silence ends a stretch. */
const MAX_PAUSE_SECONDS = 1.5;
/** A shorter burst is a click. */
const MIN_BURST_SECONDS = 0.08;
/** The echo and the misplaced edge of a word are no talk of their own. */
const WORD_MARGIN_SECONDS = 0.05;
const ACTIVE = 200;

/** The stretches of sound that no word accounts for. They may as well be laughter or music. */
export function untypedIn(activity: Uint8Array, words: readonly Range[]): Range[] {
  const [SILENT, SOUND, WORD] = [0, 1, 2];
  const kinds = activity.map((level) => (level >= ACTIVE ? SOUND : SILENT));
  for (const { start, end } of words) {
    const first = Math.max(0, (start - WORD_MARGIN_SECONDS) * FRAMES_PER_SECOND);
    kinds.fill(WORD, first, (end + WORD_MARGIN_SECONDS) * FRAMES_PER_SECOND);
  }
  const stretches: (Range & { sound: number })[] = [];
  let open: (typeof stretches)[number] | undefined;
  for (let first = 0, last = 0; first < kinds.length; first = last) {
    while (last < kinds.length && kinds[last] === kinds[first]) last++;
    const [start, end] = [first / FRAMES_PER_SECOND, last / FRAMES_PER_SECOND];
    if (kinds[first] === WORD) open = undefined;
    if (kinds[first] !== SOUND || end - start < MIN_BURST_SECONDS) continue;
    if (!open || start - open.end > MAX_PAUSE_SECONDS)
      stretches.push((open = { start, end, sound: 0 }));
    open.end = end;
    open.sound += end - start;
  }
  return stretches
    .filter(({ sound }) => sound >= MIN_SOUND_SECONDS)
    .map(({ start, end }) => ({ start, end }));
}
