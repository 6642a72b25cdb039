// A transcript as a hidden Markov model: its words in a row, each with a gap before it.
import { FRAMES_PER_SECOND } from './cepstra';
import type { Phone } from './phones';

export interface ScriptWord {
  phones: readonly Phone[];
  /** Whether it stands in brackets or looks like a label, and so may well not be spoken. */
  isAside: boolean;
  /** Whether a paragraph, turn or utterance begins with it. */
  opens: boolean;
}

/** How finely time and phones are cut. */
export interface Grain {
  /** Frames in a step. */
  stride: number;
  /** States in a phone. */
  parts: number;
  /** The chance that a state takes no time at all. */
  bypass: number;
  /** People do not speak quite as they are transcribed, so typed words score this much more a frame. */
  bonus: number;
}

/** A gap holds silence, a short sound such as a filler, or any amount of talk that nobody typed. */
export const GAP_STATES = 3;
/** The mean length of each of a gap's three states. */
const GAP_SECONDS = [0.4, 0.3, 8];

/** The transition probabilities at the start of a word. */
interface Junction {
  /** The probability of entering each state of the gap before the word. */
  pause: number;
  filler: number;
  talk: number;
  /** The probability that this word alone is not spoken. */
  omit: number;
  /** The probabilities that an unspoken passage begins at this word, and that one ends at it. */
  leave: number;
  resume: number;
}

/**
 * The junctions for a word inside a paragraph or an utterance, at its start, and at either end of
 * the script.
 */
const INSIDE: Junction = {
  pause: 0.08,
  filler: 0.04,
  talk: 1e-4,
  omit: 0.002,
  leave: 1e-5,
  resume: 0.002,
};
const OPENING: Junction = {
  ...INSIDE,
  pause: 0.5,
  filler: 0.1,
  talk: 0.005,
  leave: 0.002,
  resume: 0.1,
};
const EDGE: Junction = { ...OPENING, talk: 0.2, leave: 0.02, resume: 1 };
const ASIDE_OMIT = 0.6;

/** The sounds that a script uses. Each has a column of scores for each of its parts, and silence the last. */
export interface Inventory {
  phones: Phone[];
  /** How often each phone stands in the script, as a share of all. */
  shares: number[];
}

export function inventoryOf(words: readonly ScriptWord[]): Inventory {
  const counts = new Map<string, { phone: Phone; count: number }>();
  let total = 0;
  for (const { phones } of words) {
    for (const phone of phones) {
      const entry = counts.get(phone.symbol);
      if (entry) entry.count++;
      else counts.set(phone.symbol, { phone, count: 1 });
      total++;
    }
  }
  const entries = [...counts.values()];
  return {
    phones: entries.map(({ phone }) => phone),
    shares: entries.map(({ count }) => count / total),
  };
}

/** The chance of staying in a state for one more step, if it lasts so long on average. */
export function stayFor(seconds: number, { stride }: Grain): number {
  return Math.max(0.15, 1 - stride / (seconds * FRAMES_PER_SECOND));
}

export interface Chain {
  /** The first state of each word's gap. After the last word come one more gap, and the total. */
  first: Int32Array;
  junctions: Junction[];
  /** For each state of a word: its column of scores, and its chance of lasting another step. */
  column: Uint16Array;
  stay: Float32Array;
  gapStay: number[];
  bypass: number;
}

export function chainOf(
  words: readonly ScriptWord[],
  inventory: Inventory,
  grain: Grain,
  phoneSeconds: number,
): Chain {
  const { parts, bypass } = grain;
  const positions = new Map(inventory.phones.map(({ symbol }, at) => [symbol, at]));
  const first = new Int32Array(words.length + 2);
  words.forEach(
    ({ phones }, at) => (first[at + 1] = first[at]! + GAP_STATES + phones.length * parts),
  );
  const states = (first[words.length + 1] = first[words.length]! + GAP_STATES);
  const column = new Uint16Array(states);
  const stay = new Float32Array(states);
  words.forEach(({ phones }, at) => {
    let state = first[at]! + GAP_STATES;
    for (const { symbol, length } of phones) {
      for (let part = 0; part < parts; part++, state++) {
        column[state] = positions.get(symbol)! * parts + part;
        stay[state] = stayFor((length * phoneSeconds) / parts / (1 - bypass), grain);
      }
    }
  });
  const junctions = words.map(({ isAside, opens }, at) => {
    const isEdge = opens || isAside !== words[at - 1]?.isAside;
    const junction = at === 0 ? EDGE : isEdge ? OPENING : INSIDE;
    return isAside ? { ...junction, omit: ASIDE_OMIT } : junction;
  });
  const gapStay = GAP_SECONDS.map((seconds) => stayFor(seconds, grain));
  return { first, junctions: [...junctions, { ...EDGE, omit: 0 }], column, stay, gapStay, bypass };
}
