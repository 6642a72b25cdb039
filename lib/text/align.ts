/** Above this many comparisons, words are matched greedily. */
const MAX_CELLS = 250_000;
const LOOKAHEAD_WORDS = 20;

function alignGreedily(a: readonly string[], b: readonly string[]): number[] {
  let next = 0;
  return a.map((word) => {
    const ahead = b.slice(next, next + LOOKAHEAD_WORDS).indexOf(word);
    if (ahead < 0) return -1;
    next += ahead + 1;
    return next - 1;
  });
}

/** For each word of `a`, the index of the same word in `b`, or -1. The matches are in order. */
export function alignWords(a: readonly string[], b: readonly string[]): number[] {
  if (a.length === b.length && a.every((word, at) => word === b[at])) return a.map((_, at) => at);
  if (a.length * b.length > MAX_CELLS) return alignGreedily(a, b);

  // The lengths of the longest common subsequences of all pairs of tails.
  const width = b.length + 1;
  const common = new Uint16Array((a.length + 1) * width);
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      const cell = i * width + j;
      common[cell] =
        a[i] === b[j]
          ? common[cell + width + 1]! + 1
          : Math.max(common[cell + width]!, common[cell + 1]!);
    }
  }
  const matches = a.map(() => -1);
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) matches[i++] = j++;
    else if (common[(i + 1) * width + j]! >= common[i * width + j + 1]!) i++;
    else j++;
  }
  return matches;
}
