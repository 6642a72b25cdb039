import { z } from 'zod';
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
