/** The categories that every project has. */
export const CATEGORIES = [
  'person',
  'place',
  'organisation',
  'date',
  'age',
  'identifier',
  'contact',
  'occupation',
  'family',
  'health',
  'other',
] as const;

export type BuiltInCategory = (typeof CATEGORIES)[number];

/** One of `CATEGORIES`, or a project's own. */
export type Category = string;
