// The coarse pass: finds roughly where each word is, with nothing to go by but the order of the
// words. It follows the script in a window of words. A window that moves on too soon cannot go
// back, so it moves reluctantly.
import type { Range } from '@/lib/model/range';
import type { Chain } from './chain';
import type { Matrix } from './matrix';
import { type Posteriors, posteriorsOf } from './posteriors';
import { inWindow, likelyWords, normalise, Trellis } from './trellis';

/** How far the window reaches on each side of the likeliest word. */
const REACH_WORDS = 150;
const BEAM = 1e-30;
/** A match is judged by its gain over so many blocks, which are 15 seconds. */
const MATCH_BLOCKS = 12;
const FOUND_GAIN = 10;
const STRONG_GAIN = 25;
/**
 * Four minutes. Talk that nobody typed may repeat a later passage, so the script gets this long to
 * go on where it stopped: before it is sought further ahead, and after a leap over some of its words.
 */
const PATIENCE_BLOCKS = 190;
const LEAP_WORDS = 30;
/** How far back the window holds on meanwhile, and how far ahead the script is sought. */
const HELD_WORDS = 1500;
const SEARCH_WORDS = 20_000;
const MAX_SEARCH_GAP_BLOCKS = 120;

function gainOf({ gains }: Trellis, { start, end }: Range): number {
  return gains.slice(Math.max(0, start), end).reduce((sum, gain) => sum + gain, 0);
}

/** The first word in `window` to which these blocks lead far better than they did in the trellis. */
function search(trellis: Trellis, blocks: Range, window: Range): number | undefined {
  const slice = inWindow(trellis.chain, trellis.slices[0]!, window);
  normalise(slice.mass.fill(1));
  let gain = -Math.max(0, gainOf(trellis, blocks));
  for (let block = blocks.start; block < blocks.end; block++) gain += trellis.run(slice, block);
  return gain > FOUND_GAIN ? likelyWords(trellis.chain, slice, 0.01).start : undefined;
}

/**
 * Where the search stands before a block. `best` and `held` are positions of words, and the other
 * two of blocks.
 */
interface Bearing {
  best: number;
  /** The likeliest word when the match was last beyond doubt. */
  held: number;
  lastFound: number;
  lastLeap: number;
}

function nextBearing(trellis: Trellis, before: Bearing): Bearing {
  const end = trellis.gains.length;
  const best = likelyWords(trellis.chain, trellis.slices[end]!, 1).start;
  const gain = gainOf(trellis, { start: end - MATCH_BLOCKS, end });
  const lastLeap = best - before.best > LEAP_WORDS ? end : before.lastLeap;
  return {
    ...{ best, lastLeap },
    held: gain > STRONG_GAIN && end - lastLeap > PATIENCE_BLOCKS ? best : before.held,
    lastFound: gain > FOUND_GAIN ? Math.max(0, end - MATCH_BLOCKS) : before.lastFound,
  };
}

export function locate(chain: Chain, scores: Matrix): Posteriors {
  const trellis = new Trellis(chain, scores);
  const total = chain.junctions.length;
  const bearings: Bearing[] = [{ best: 0, held: 0, lastFound: 0, lastLeap: -Infinity }];
  /** Until this block, the window reaches at least to this word. */
  let widened = { block: 0, word: 0 };
  /** The first block that has not been tried against the rest of the script. */
  let searched = 0;

  /** Tries the blocks since the script was lost, the later ones more sparsely. */
  function searchAhead({ best, lastFound }: Bearing): typeof widened | undefined {
    const ahead = { start: best, end: Math.min(total, best + SEARCH_WORDS) };
    searched = Math.max(searched, lastFound > 0 ? lastFound + MATCH_BLOCKS : 0);
    while (searched + MATCH_BLOCKS / 2 <= trellis.gains.length) {
      const blocks = {
        start: searched,
        end: Math.min(trellis.gains.length, searched + MATCH_BLOCKS),
      };
      const word = search(trellis, blocks, ahead);
      if (word !== undefined && word > best + REACH_WORDS / 2) {
        searched = blocks.end;
        return { block: blocks.end + MATCH_BLOCKS, word };
      }
      searched += Math.min(
        MAX_SEARCH_GAP_BLOCKS,
        MATCH_BLOCKS + Math.floor((searched - lastFound) / 4),
      );
    }
    return undefined;
  }

  for (let block = 0; block < trellis.blocks; block++) {
    const slice = trellis.slices[block]!;
    const { best, held } = bearings[block]!;
    const isWide = block < widened.block;
    const near = Math.max(likelyWords(chain, slice, BEAM).start, isWide ? 0 : best - REACH_WORDS);
    const start = Math.min(near, Math.max(slice.window.start, held, best - HELD_WORDS));
    const end = Math.min(total, Math.max(best, isWide ? widened.word : 0) + REACH_WORDS);
    trellis.advance({ start, end });
    const bearing = (bearings[block + 1] = nextBearing(trellis, bearings[block]!));

    const isDue = block % MATCH_BLOCKS === 0 && block - bearing.lastFound > PATIENCE_BLOCKS;
    const found = end < total && (isDue || block === trellis.blocks - 1) && searchAhead(bearing);
    if (!found) continue;
    widened = found;
    const from = Math.max(bearing.lastFound, found.block - 2 * MAX_SEARCH_GAP_BLOCKS);
    trellis.rewind(from);
    block = from - 1;
  }
  return posteriorsOf(trellis);
}
