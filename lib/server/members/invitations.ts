import type { InvitationOffer } from '@/lib/model/api';
import { ROLES } from '@/lib/model/role';
import type { Services } from '../api/services';
import { audit } from '../audit';
import type { Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import type { User } from '../permissions';
import { tokenHash } from '../runtime/secrets';

function spent(): HttpError {
  const message = 'This link has been used, withdrawn or has expired. Ask for a new one.';
  return new HttpError(410, 'spent', message);
}

export async function invitationFor(
  tx: Transaction,
  token: string,
): Promise<InvitationOffer & { id: string; projectId: string }> {
  const invitation = await tx.invitation.findUnique({
    where: { tokenHash: tokenHash(token), expiresAt: { gt: new Date() } },
    include: { project: true },
  });
  if (!invitation) throw spent();
  const { id, projectId, roles, project } = invitation;
  return { id, projectId, roles, projectName: roles.length > 0 ? project.name : '' };
}

/** Spends the invitation on the person whom `personIn` finds or creates. If that fails, it stays. */
export async function acceptInvitation(
  { db, sync }: Pick<Services, 'db' | 'sync'>,
  token: string,
  personIn: (tx: Transaction) => Promise<User>,
): Promise<{ projectId: string | null; userId: string }> {
  const joined = await db.$transaction(async (tx) => {
    const { id, projectId, roles: offered } = await invitationFor(tx, token);
    if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) throw spent();
    const person = await personIn(tx);
    if (offered.length === 0) {
      await tx.user.update({ where: { id: person.id }, data: { isAcademic: true } });
      return { projectId: null, userId: person.id };
    }
    const ids = { projectId, userId: person.id };
    const where = { projectId_userId: ids };
    const held = (await tx.member.findUnique({ where }))?.roles ?? [];
    const roles = ROLES.filter((role) => offered.includes(role) || held.includes(role));
    await tx.member.upsert({ where, create: { ...ids, roles }, update: { roles } });
    const subject = { detail: roles.join(', ') };
    await audit(tx, { projectId, actor: person, action: 'member.join', subject });
    return ids;
  });
  sync.reauthorise([joined.userId]);
  return joined;
}
