/** Figures from counts that add up, with seeded percentile intervals. */
import { create } from 'lib0/prng';
import { type Figure, type Figures, type Interval, NOBODY_TO_COMPARE, published } from './figure';

/** What was counted in one part of the material. The counts of two parts add up. */
export type Counts = Float64Array;

export const RESAMPLES = 1000;
/** From fewer parts, a bootstrap interval is far too narrow. */
export const MIN_PARTS = 10;
/**
 * Beyond this many, neighbouring parts are joined. That changes the interval little, and bounds the
 * time.
 */
export const MAX_PARTS = 100;
const SEED = 2004;
const TAIL = 0.025;

function addTo(total: Counts, counts: Counts, times = 1): void {
  for (let at = 0; at < total.length; at++) total[at]! += counts[at]! * times;
}

export function totalOf(parts: readonly Counts[]): Counts {
  if (parts.length === 1) return parts[0]!;
  const total = new Float64Array(parts[0]!.length);
  for (const part of parts) addTo(total, part);
  return total;
}

function joined(parts: readonly Counts[]): Counts[] {
  const size = Math.ceil(parts.length / MAX_PARTS);
  return Array.from({ length: Math.ceil(parts.length / size) }, (_, at) =>
    totalOf(parts.slice(at * size, (at + 1) * size)),
  );
}

const drawsByCount = new Map<number, Uint8Array[]>();

/** For each resample, how often each of `count` parts is drawn. Always the same for one count. */
function drawsOf(count: number): Uint8Array[] {
  const random = create(SEED);
  const all =
    drawsByCount.get(count) ??
    Array.from({ length: RESAMPLES }, () => {
      const draws = new Uint8Array(count);
      for (let left = count; left > 0; left--) draws[Math.floor(random.next() * count)]!++;
      return draws;
    });
  drawsByCount.set(count, all);
  return all;
}

function resampled(parts: readonly Counts[]): Counts[] {
  return drawsOf(parts.length).map((draws) => {
    const total = new Float64Array(parts[0]!.length);
    for (let at = 0; at < draws.length; at++)
      if (draws[at]! > 0) addTo(total, parts[at]!, draws[at]);
    return total;
  });
}

/**
 * The 95% interval. There is none if many resamples have no figure, or if all have the same one,
 * which would claim certainty.
 */
function intervalOf(figures: readonly Figure[]): Interval | undefined {
  const values = Float64Array.from(figures.filter((figure) => typeof figure === 'number')).sort();
  if (values.length < (1 - TAIL) * figures.length) return undefined;
  const cut = Math.floor(TAIL * values.length);
  const [low, high] = [values[cut]!, values.at(-1 - cut)!];
  return high - low > 1e-12 ? [low, high] : undefined;
}

/** Works out figures from the total of some counts. */
export type Estimator = <Name extends string>(
  measure: (total: Counts) => Record<Name, Figure>,
) => Figures<Name>;

/** `parts` must not be empty. They are resampled once, for all that is then measured. */
export function estimatorFor(parts: readonly Counts[], withIntervals: boolean): Estimator {
  const total = totalOf(parts);
  const totals = withIntervals && parts.length >= MIN_PARTS ? resampled(joined(parts)) : [];
  return <Name extends string>(measure: (total: Counts) => Record<Name, Figure>) => {
    const figures = measure(total);
    if (totals.length === 0) return published(figures);
    const draws = totals.map(measure);
    const intervals: Partial<Record<Name, Interval>> = {};
    for (const name of Object.keys(figures) as Name[]) {
      const interval = intervalOf(draws.map((draw) => draw[name]));
      if (interval && typeof figures[name] === 'number') intervals[name] = interval;
    }
    return { ...published(figures), intervals };
  };
}

/** Figures from the counts of each document. Without any, all are undefined for one reason. */
export function estimate<Name extends string>(
  names: readonly Name[],
  parts: readonly Counts[],
  measure: (total: Counts) => Record<Name, Figure>,
  lack: Figure = NOBODY_TO_COMPARE,
): Figures<Name> {
  if (parts.length > 0) return estimatorFor(parts, true)(measure);
  return published(Object.fromEntries(names.map((name) => [name, lack])) as Record<Name, Figure>);
}
