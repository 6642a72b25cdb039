import { z } from 'zod';
import type {
  AccountView,
  InvitationOffer,
  InvitationView,
  MemberView,
  ProjectView,
  SessionView,
  TokenView,
} from '@/lib/model/api';
import { ROLES } from '@/lib/model/role';
import { actionsOf } from '../permissions/membership';
import { id, moment, person, roles } from '../api/views';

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
    createdAt: moment,
    expiresAt: moment.nullable(),
    lastUsedAt: moment.nullable().describe('To the minute.'),
  })
  .meta({ id: 'Token' }) satisfies z.ZodType<TokenView>;

export const projectView = z
  .object({
    id,
    name: z.string(),
    language: z.string(),
    documentCount: z.number(),
    roles: roles.describe('The caller’s.'),
    can: z.array(z.enum(actionsOf(ROLES))),
    approvalsNeeded: z.number(),
    originals: z
      .object({ deleteAt: moment, state: z.enum(['kept', 'due', 'deleted']) })
      .nullable()
      .describe('Set where the originals have a last day.'),
  })
  .meta({ id: 'Project' }) satisfies z.ZodType<ProjectView>;

export const memberView = person
  .extend({ email: z.string(), roles })
  .meta({ id: 'Member' }) satisfies z.ZodType<MemberView>;

export const invitationView = z
  .object({ id, roles, expiresAt: moment })
  .meta({ id: 'Invitation' }) satisfies z.ZodType<InvitationView>;

export const invitationOffer = z.object({
  projectName: z.string(),
  roles: roles.describe('Empty for an academic reader.'),
}) satisfies z.ZodType<InvitationOffer>;
