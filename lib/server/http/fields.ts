import { z } from 'zod';
import { LANGUAGE_TAG } from '@/lib/model/language';
import { ROLES } from '@/lib/model/role';

const MAX_NAME_LENGTH = 200;

export const nameSchema = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(MAX_NAME_LENGTH)
  .regex(/^\P{Cc}*$/u, 'must not hold control characters');

export const rolesSchema = z
  .array(z.enum(ROLES))
  .min(1, 'choose at least one role')
  .transform((roles) => ROLES.filter((role) => roles.includes(role)));

export const languageSchema = z
  .string()
  .refine((tag) => LANGUAGE_TAG.test(tag), 'must be a language tag such as en')
  .describe('A language tag such as `en`, `fi` or `kpv`.');

export const exceptSchema = z
  .string()
  .regex(/^[\w-]*$/, 'must be a document’s id')
  .optional()
  .describe('The id of a document to leave out.');
