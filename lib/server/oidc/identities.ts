// Which account an identity at the provider signs in to. An e-mail address never decides that:
// Sotto does not verify its own, so anyone with an invitation could have claimed a colleague's.
import { connectionOf, insertUser, newAccountSchema, PROVIDER_PREFIX } from '../accounts';
import type { Transaction } from '../db/database';
import type { User } from '../permissions';
import { tokenHash } from '../runtime/secrets';
import { problem } from './problem';
import type { Identity } from './provider';

/** The row's id is a hash of the identity, so no identity can belong to two accounts. */
function rowOf({ issuer, subject }: Identity): {
  id: string;
  providerId: string;
  accountId: string;
} {
  const id = tokenHash(JSON.stringify([issuer, subject]));
  return { id, providerId: PROVIDER_PREFIX + issuer, accountId: subject };
}

export async function userWith(db: Transaction, identity: Identity): Promise<User | undefined> {
  const where = { id: rowOf(identity).id };
  return (await db.account.findUnique({ where, include: { user: true } }))?.user;
}

/** The identity's account, or a new one. Call it only for someone who has an invitation. */
export async function userFor(tx: Transaction, identity: Identity): Promise<User> {
  const known = await userWith(tx, identity);
  if (known) return known;
  const { shape } = newAccountSchema;
  const email = shape.email.safeParse(identity.email).data;
  if (!email) throw problem('no-email');
  const name = shape.name.safeParse(identity.name).data ?? email;
  return insertUser(tx, { name, email, isAdmin: false }, () => rowOf(identity));
}

/** Lets the identity sign in to this account, in place of any that did before. */
export async function connect(tx: Transaction, userId: string, identity: Identity): Promise<void> {
  await tx.account.deleteMany({ where: connectionOf(userId) });
  const data = { ...rowOf(identity), userId };
  if ((await tx.account.createMany({ data, skipDuplicates: true })).count === 0)
    throw problem('taken');
}
