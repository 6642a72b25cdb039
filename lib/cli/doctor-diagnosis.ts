import type { Settings } from '@/lib/server/runtime/settings';

export interface Diagnosis {
  /** With a `note`, Sotto works, but something optional does not. */
  state: 'ok' | 'note' | 'missing';
  found: string;
  /** Advice that replaces the check's usual advice. */
  advice?: string;
}

interface Installation {
  dataFolder: string;
  /** Absent if the settings have an error. */
  settings?: Settings;
}

/** A check changes nothing, and prints no password. */
export interface Check {
  name: string;
  /** How to get what is missing. */
  advice: string;
  /** Gives nothing where the check does not apply. An error counts as `missing`. */
  examine(installation: Installation): Promise<Diagnosis | undefined>;
}

export const ok = (found: string): Diagnosis => ({ state: 'ok', found });
export const note = (found: string, advice?: string): Diagnosis => ({
  state: 'note',
  found,
  ...(advice && { advice }),
});
export const missing = (found: string): Diagnosis => ({ state: 'missing', found });
