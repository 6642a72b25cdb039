import { z } from 'zod';
import type { InvitationOffer, InvitationView, MemberView } from '@/lib/model/api';
import { id, person, roles, timestamp } from '../api/views';

export const memberView = person
  .extend({ email: z.string(), roles })
  .meta({ id: 'Member' }) satisfies z.ZodType<MemberView>;

export const invitationView = z
  .object({ id, roles, expiresAt: timestamp })
  .meta({ id: 'Invitation' }) satisfies z.ZodType<InvitationView>;

export const invitationOffer = z.object({
  projectName: z.string(),
  roles: roles.describe('Empty for an academic reader.'),
}) satisfies z.ZodType<InvitationOffer>;
