// The coarse pass: finds roughly where each word is, with nothing to go by but the order of the words.
import type { Range } from '@/lib/model/range';
import type { Chain } from './chain';
import type { Matrix } from './matrix';
import { type Posteriors, posteriorsOf } from './posteriors';
import { inWindow, likelyWords, normalise, Trellis } from './trellis';

/** How far the window reaches on each side of the likeliest word. */
const REACH_WORDS = 150;
const BEAM = 1e-30;
/** The script is lost when so many blocks have gained less than this. */
const LOST_BLOCKS = 12;
const LOST_GAIN = 3;
/** Then it is sought this far ahead, and after each failure a little less often. */
const SEARCH_WORDS = 20_000;
const MAX_SEARCH_GAP_BLOCKS = 120;
const FOUND_GAIN = 8;

/** The first word in `window` to which these blocks clearly lead, wherever they start. */
function search(trellis: Trellis, blocks: Range, window: Range): number | undefined {
  const slice = inWindow(trellis.chain, trellis.slices[0]!, window);
  normalise(slice.mass.fill(1));
  let gain = 0;
  for (let block = blocks.start; block < blocks.end; block++) gain += trellis.run(slice, block);
  return gain > FOUND_GAIN ? likelyWords(trellis.chain, slice, 0.01).start : undefined;
}

export function locate(chain: Chain, scores: Matrix): Posteriors {
  const trellis = new Trellis(chain, scores);
  const total = chain.junctions.length;
  /** Until this block, the window reaches at least to this word. */
  let widened = { block: 0, word: 0 };
  let lastFound = 0;
  let nextSearch = LOST_BLOCKS;
  for (let block = 0; block < trellis.blocks; block++) {
    const slice = trellis.slices[block]!;
    const best = likelyWords(chain, slice, 1).start;
    const isWide = block < widened.block;
    const start = Math.max(likelyWords(chain, slice, BEAM).start, isWide ? 0 : best - REACH_WORDS);
    const end = Math.min(total, Math.max(best, isWide ? widened.word : 0) + REACH_WORDS);
    trellis.advance({ start, end });

    const recent = { start: Math.max(0, block + 1 - LOST_BLOCKS), end: block + 1 };
    if (trellis.gains.slice(recent.start).reduce((sum, gain) => sum + gain) > LOST_GAIN) {
      lastFound = recent.start;
      if (!isWide) nextSearch = block + 1;
    } else if (block >= nextSearch && end < total) {
      nextSearch = block + Math.min(MAX_SEARCH_GAP_BLOCKS, Math.ceil((block - lastFound) / 2));
      const word = search(trellis, recent, {
        start: best,
        end: Math.min(total, best + SEARCH_WORDS),
      });
      if (word === undefined || word + REACH_WORDS / 2 < end) continue;
      widened = { block: block + LOST_BLOCKS, word };
      nextSearch = widened.block;
      const from = Math.max(lastFound, block - 2 * MAX_SEARCH_GAP_BLOCKS);
      trellis.rewind(from);
      block = from - 1;
    }
  }
  return posteriorsOf(trellis);
}
