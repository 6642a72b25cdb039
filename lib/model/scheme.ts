import { z } from 'zod';
import { CATEGORIES, type Category } from './category';
import { InputError } from './errors';
import { SOUNDS } from './sound';

export const STRATEGIES = [
  'numbered',
  'letter',
  'invented',
  'generalised',
  'placeholder',
  'deleted',
  'kept',
] as const;
export type StrategyId = (typeof STRATEGIES)[number];

const ruleSchema = z.strictObject({
  strategy: z.enum(STRATEGIES),
  /** The reason for the rule, in words for the annotators. */
  rationale: z.string().default(''),
});

/** A project's policy: for each category, how it is replaced. */
export const schemeSchema = z.strictObject({
  version: z.literal(1).default(1),
  name: z.string().trim().min(1),
  description: z.string().default(''),
  /** A key that is none of the built-in categories adds one to the project. */
  categories: z
    .record(
      z.string().regex(/^\p{Ll}[\p{Ll}\d -]{0,39}$/u, 'must be a lower-case word'),
      ruleSchema,
    )
    .default({}),
  /** For every category without a rule of its own. */
  otherwise: ruleSchema.default({ strategy: 'numbered', rationale: '' }),
  /** Names that stay, in all their forms, such as those of public figures. */
  keepNames: z.array(z.string().trim().min(1)).default([]),
  /** Words beside which a person's name stays, such as `Judge`. */
  keepBeside: z.array(z.string().trim().min(1)).default([]),
  /** Places with more inhabitants stay. */
  keepPlacesAbove: z.int().nonnegative().optional(),
  /** Countries stay, as the descriptions of places name them anyway. */
  keepCountries: z.boolean().optional(),
  /** Words for nationalities and languages stay. */
  keepNationalities: z.boolean().optional(),
  /** Writes `{Mary: sensitive data replaced}` for `Mary`. */
  markChanges: z.boolean().default(false),
  /** What is heard in a region that does not say otherwise. Without it, a hum. */
  sound: z.enum(SOUNDS).optional(),
  /** Added on each side of the times that a transcript gives for a hidden mention. */
  marginSeconds: z.number().min(0).max(2).optional(),
});

export type Scheme = z.infer<typeof schemeSchema>;
export type SchemeRule = z.infer<typeof ruleSchema>;

/** The built-in categories, then the project's own. */
export function categoriesOf({ categories }: Scheme): Category[] {
  return [...new Set([...CATEGORIES, ...Object.keys(categories)])];
}

export function ruleFor({ categories, otherwise }: Scheme, category: string): SchemeRule {
  return Object.hasOwn(categories, category) ? categories[category]! : otherwise;
}

/** Refuses a faulty scheme with the path of each faulty field. */
export function parseScheme(json: unknown): Scheme {
  const { data, error } = schemeSchema.safeParse(json);
  if (data) return data;
  const faults = error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => `${[...issue.path, key].join('.')}: a scheme has no such field`)
      : `${issue.path.join('.') || 'The scheme'}: ${issue.message}`,
  );
  throw new InputError(faults.join('; '));
}
