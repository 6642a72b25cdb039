// What the stateless routes take. The schemas are strict, since a misspelt `names` would leave names in.
import { z } from 'zod';
import { EAGERNESS } from '@/lib/detect/eagerness';
import { schemeSchema } from '@/lib/model/scheme';
import { DEFAULT_SCHEME, SCHEMES } from '@/lib/pseudonyms/schemes';
import { jsonIn } from '../http/body';
import { languageSchema, nameSchema } from '../http/fields';
import { fieldsIn, isForm } from '../http/form';
import type { TextRequest } from './messages';

const MAX_NAMES = 10_000;
const MAX_NAME_CHARACTERS = 1000;

const documentSchema = z.strictObject({
  text: z.string().optional().describe('Plain text. Give this or `file`.'),
  file: z
    .strictObject({ name: nameSchema, base64: z.base64() })
    .optional()
    .describe('A transcript in any supported format, which the ending of its name tells.'),
  encoding: z
    .string()
    .optional()
    .describe('For a text file that is not Unicode, such as `windows-1250`.'),
  language: languageSchema,
});

/** Unlike a project's names, these may have been wrapped over a line. */
const words = z.string().trim().min(1, 'must not be empty').max(MAX_NAME_CHARACTERS).normalize();
const rowSchema = z.strictObject({
  name: words,
  category: nameSchema.default('person'),
  replacement: words.optional(),
  forms: z.array(words).optional().describe('Other ways in which it is written.'),
  mentions: z
    .number()
    .optional()
    .describe('Ignored, so that an entity can be sent back as it came.'),
  replacedBy: z.array(z.string()).optional().describe('Ignored. To change it, set `replacement`.'),
});
const listSchema = z.array(rowSchema).max(MAX_NAMES).default([]);
const names = listSchema.describe('Names to hide. An earlier answer’s `entities` fit here.');

export const annotateSchema = documentSchema.extend({
  names: listSchema.describe('Names that always match.'),
  eagerness: z.enum(EAGERNESS).optional(),
});

export const pseudonymiseSchema = documentSchema.extend({
  names,
  keep: listSchema.describe('Names to leave as they are.'),
  onlyListed: z.boolean().default(false).describe('Hide `names`, and propose no others.'),
  scheme: z
    .union(
      [z.enum(SCHEMES.map(({ name }) => name)), schemeSchema],
      `must be one of ${SCHEMES.map(({ name }) => name).join(', ')}, or a whole scheme`,
    )
    .default(DEFAULT_SCHEME.name),
  seed: z.string().default('').describe('Chooses other invented names. Keep it to yourself.'),
});

export const occurrencesSchema = documentSchema.extend({ name: words });

export const wordSchema = z.strictObject({
  word: nameSchema,
  before: z
    .string()
    .max(MAX_NAME_CHARACTERS)
    .optional()
    .describe('The words in front of it, since a preposition may decide the case.'),
  language: languageSchema,
});

export type SentDocument = z.infer<typeof documentSchema>;
export type PseudonymiseRequest = z.infer<typeof pseudonymiseSchema>;
export type AnnotateRequest = z.infer<typeof annotateSchema>;

function holdsJson(name: string, value: string): boolean {
  return (
    ['names', 'keep', 'onlyListed'].includes(name) || (name === 'scheme' && /^\s*\{/.test(value))
  );
}

/** The request's fields, whether they came as JSON or as a form. They have yet to be checked. */
export async function sentIn({ body, type }: TextRequest): Promise<unknown> {
  return isForm(type) ? fieldsIn(body, type, holdsJson) : jsonIn(body);
}
