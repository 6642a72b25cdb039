import {
  type Cohort,
  type ConstraintGrammar,
  type MorphAnalysis,
  type Rule,
  type Test,
  WINDOW_END,
  WINDOW_START,
} from './grammar';

/** Where no delimiter comes, a window is cut here, as in CG-3. It keeps scans linear. */
const MAX_WINDOW_WORDS = 500;

/** Told of each rule that changes a word. */
export type RuleListener = (cohort: Cohort, rule: Rule) => void;

function holds(
  { offset, scans, careful, negated, set, barrier }: Test,
  window: readonly Cohort[],
  from: number,
): boolean {
  for (let at = from + offset; ; at += Math.sign(offset)) {
    const readings = window[at]?.readings;
    if (!readings) return negated;
    if (readings.some(set)) return (!careful || readings.every(set)) !== negated;
    // CG-3 lets NOT turn the barrier round too: the scan then stops at a word that is not in it.
    if (!scans || (barrier && readings.some(barrier) !== negated)) return negated;
  }
}

function retag({ removes, adds }: Rule, reading: MorphAnalysis): void {
  if (removes.length > 0 && !removes.some((tag) => reading.has(tag))) return;
  for (const tag of removes) reading.delete(tag);
  for (const tag of adds) reading.add(tag);
}

/** Tries a rule on every word. Says whether it discarded a reading. */
function applyRule(rule: Rule, window: readonly Cohort[], trace?: RuleListener): boolean {
  const discards = rule.action === 'SELECT' || rule.action === 'REMOVE';
  let discarded = false;
  for (let at = 1; at < window.length; at++) {
    const cohort = window[at]!;
    const targets = cohort.readings.filter(rule.target);
    // A word never loses its last reading.
    if (targets.length === 0 || (discards && targets.length === cohort.readings.length)) continue;
    if (!rule.contexts.every((tests) => tests.some((test) => holds(test, window, at)))) continue;
    if (!discards) for (const reading of targets) retag(rule, reading);
    else if (rule.action === 'SELECT') cohort.readings = targets;
    else cohort.readings = cohort.readings.filter((reading) => !targets.includes(reading));
    discarded ||= discards;
    trace?.(cohort, rule);
  }
  return discarded;
}

/**
 * Rules before the first section run once. Each section then runs, with those before it, until
 * nothing changes.
 */
function runWindow(
  { rules }: ConstraintGrammar,
  words: readonly Cohort[],
  trace?: RuleListener,
): void {
  const last = words.at(-1)!.readings;
  for (const reading of last) reading.add(WINDOW_END);
  const window = [{ readings: [new Set([WINDOW_START])] }, ...words];
  const pass = (from: number, to: number): boolean =>
    rules
      .filter(({ section }) => section >= from && section <= to)
      .map((rule) => applyRule(rule, window, trace))
      .includes(true);
  pass(0, 0);
  for (const section of new Set(rules.map((rule) => rule.section))) {
    for (let changing = section > 0; changing;) changing = pass(1, section);
  }
  for (const reading of last) reading.delete(WINDOW_END);
}

/** Changes the words' readings in place, a sentence at a time. */
export function applyGrammar(
  grammar: ConstraintGrammar,
  words: readonly Cohort[],
  trace?: RuleListener,
): void {
  const { delimiters } = grammar;
  let start = 0;
  words.forEach(({ readings }, at) => {
    const ends = at === words.length - 1 || at - start + 1 === MAX_WINDOW_WORDS;
    if (!ends && !(delimiters && readings.some(delimiters))) return;
    runWindow(grammar, words.slice(start, at + 1), trace);
    start = at + 1;
  });
}
