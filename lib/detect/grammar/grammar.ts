// A parsed Constraint Grammar, and what it runs on.

/** One analysis of a word: its tags, its `"lemma"` and its `"<form>"`, written as in CG-3. */
export type MorphAnalysis = Set<string>;

export interface Cohort {
  readings: MorphAnalysis[];
}

export type TagSet = (reading: MorphAnalysis) => boolean;

export interface Test {
  offset: number;
  /** Looks on from `offset`, away from the target, to the first word that matches. */
  scans: boolean;
  /** All of a word's readings have to match, not just one. */
  careful: boolean;
  negated: boolean;
  set: TagSet;
  barrier?: TagSet;
}

export interface Rule {
  action: 'SELECT' | 'REMOVE' | 'ADD' | 'SUBSTITUTE';
  /** Its own name, or its line. */
  name: string;
  /** 0 before the first `SECTION`. */
  section: number;
  removes: string[];
  adds: string[];
  target: TagSet;
  /** Each has to hold, by any of its alternatives. */
  contexts: Test[][];
}

export interface ConstraintGrammar {
  delimiters?: TagSet;
  rules: Rule[];
}

export const WINDOW_START = '>>>';
export const WINDOW_END = '<<<';

export function readingOf(form: string, lemma: string, tags: readonly string[]): MorphAnalysis {
  return new Set([`"<${form}>"`, `"${lemma}"`, ...tags]);
}
