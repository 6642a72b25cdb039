/** A measure's value, or why it has none. */
export type Figure = number | { reason: string };

export type Interval = [low: number, high: number];

/** Figures as they are published: null where undefined, with the reason under the same name. */
export type Figures<Name extends string> = Record<Name, number | null> & {
  reasons: Partial<Record<Name, string>>;
  /** 95% bootstrap intervals, where there is enough to draw from. */
  intervals?: Partial<Record<Name, Interval>>;
};

export const NOBODY_TO_COMPARE = { reason: 'No two people finished the same document.' };
export const NO_WORDS = { reason: 'There are no words to compare.' };
export const NOTHING_MARKED = { reason: 'Nobody marked anything.' };
export const NO_VARIATION = {
  reason: 'Everybody treated all words alike, so agreement cannot be told from chance.',
};

export function published<Name extends string>(figures: Record<Name, Figure>): Figures<Name> {
  const values = {} as Record<Name, number | null>;
  const reasons: Partial<Record<Name, string>> = {};
  for (const name of Object.keys(figures) as Name[]) {
    const figure = figures[name];
    values[name] = typeof figure === 'number' ? figure : null;
    if (typeof figure !== 'number') reasons[name] = figure.reason;
  }
  return Object.assign(values, { reasons });
}
