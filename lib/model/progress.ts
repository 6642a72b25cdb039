// What the dashboard's routes take and answer. A day is written 2031-04-30.
import type { Person } from './api';

export const STAGES = [
  'todo',
  'annotating',
  'adjudicating',
  'ready',
  'review',
  'released',
] as const;
export type Stage = (typeof STAGES)[number];

export const PHASES = ['explore', 'annotate', 'pseudonymise', 'finalise', 'publish'] as const;
export type Phase = (typeof PHASES)[number];

export const DIARY_KINDS = ['decision', 'problem', 'note'] as const;

/** Of one sensitive kind of detail: how many are hidden, and how many are known of but not. */
export interface Flagged {
  hidden: number;
  visible: number;
}

/** The counts of one document. It holds none of its text. */
export interface Summary {
  /** The share that each person has read, by their id. */
  read: Record<string, number>;
  /** Those who have decided something. */
  deciders: string[];
  undecided: number;
  disagreements: number;
  /** Always 0, for programs that read it: what people disagree on is hidden until a ruling. */
  exposed: number;
  /** The highest among the disagreements. */
  risk: number;
  hiddenWords: number;
  categories: Record<string, number>;
  birthDates: Flagged;
  health: Flagged;
}

export interface Participant extends Person {
  assigned: boolean;
  dueOn: string | null;
  /** Left out for someone who may not know yet. */
  finished?: boolean;
  read?: number;
}

export interface DocumentProgress {
  id: string;
  fileName: string;
  words: number;
  /** In words, with a recording that has no transcript at its likely number. */
  size: number;
  mode: 'together' | 'independent';
  withProposals: boolean;
  /** Null while the one who asks has yet to finish their own independent work on it. */
  stage: Stage | null;
  people: Participant[];
  summary?: Omit<Summary, 'read' | 'deciders'>;
  /** Why it could not be counted. */
  error?: string;
}

/** The words that had come so far by the end of a day. */
export interface ProgressPoint {
  day: string;
  added: number;
  begun: number;
  annotated: number;
  settled: number;
}

export interface Forecast {
  hoursSpent: number;
  hoursLeft: number;
  hoursPer10000Words: number;
  /** From 0 to 1: how much of the work is done, and how far the pace is the project's own. */
  done: number;
  ownPace: number;
}

export interface Budget {
  hourlyRate: number | null;
  currency: string | null;
}

export interface DashboardView extends Budget {
  documents: DocumentProgress[];
  annotators: Person[];
  /** How many documents have changed since they were counted. */
  counting: number;
  history: ProgressPoint[];
  forecast: Forecast;
}

export interface Task {
  documentId: string;
  fileName: string;
  words: number;
  dueOn: string | null;
  begun: boolean;
  finished: boolean;
}

export interface HoursRow {
  person: Person;
  day: string;
  phase: Phase;
  minutes: number;
  /** Set where it was entered by hand. */
  entry?: { id: string; note: string };
}

export interface DiaryView {
  id: string;
  at: string;
  author: Person;
  kind: string;
  text: string;
  document: { id: string; fileName: string } | null;
}
