import { z } from 'zod';
import type { AccountView, SessionView, TokenView } from '@/lib/model/api';
import { id, person, timestamp } from '../api/views';

export const sessionView = z
  .object({
    user: person.extend({ email: z.string(), canCreateProjects: z.boolean() }).nullable(),
    setup: z
      .object({ needsToken: z.boolean() })
      .nullable()
      .describe('Set while there is no account yet.'),
    institution: z.string().optional().describe('Its name, if people can sign in through one.'),
  })
  .meta({ id: 'Session' }) satisfies z.ZodType<SessionView>;

export const accountView = z.object({
  hasPassword: z.boolean(),
  isConnected: z.boolean().describe('Whether the institution’s sign-in opens this account.'),
}) satisfies z.ZodType<AccountView>;

export const tokenView = z
  .object({
    id,
    name: z.string(),
    createdAt: timestamp,
    expiresAt: timestamp.nullable(),
    lastUsedAt: timestamp.nullable().describe('To the minute.'),
  })
  .meta({ id: 'Token' }) satisfies z.ZodType<TokenView>;
