import { endingsOf, MIN_STEM_LETTERS } from '../endings';

/** The genitive is the one ending of a German name. After s, x and z it is an apostrophe. */
export const endings = endingsOf({
  suffixes: ['s'],
  analyse: (key) =>
    key.length > MIN_STEM_LETTERS && /[^sxz]s$/.test(key) ? [key.slice(0, -1)] : [],
  uninflected: `andreas jonas lucas lukas matthias mathias tobias elias niklas nikolas hans jens klaus
    thomas johannes`,
  // A pet name adds an i: *Franz-i-s*.
  foreignNameOf: (stem) => stem.replace(/i$/, ''),
});
