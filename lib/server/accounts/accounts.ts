import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { createAuthEndpoint, isAPIError } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import {
  hashPassword,
  symmetricDecrypt,
  symmetricEncrypt,
  verifyPassword,
} from 'better-auth/crypto';
import { betterAuth } from 'better-auth/minimal';
import { fromNodeHeaders } from 'better-auth/node';
import { z } from 'zod';
import { MIN_PASSWORD_LENGTH } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import type { Database, Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import { nameSchema } from '../http/fields';
import type { User } from '../permissions';

const MAX_PASSWORD_LENGTH = 128;
/** better-auth's `providerId` of a password. */
const CREDENTIAL = 'credential';
const DAY_SECONDS = 24 * 60 * 60;
/** A sign-in lasts long enough for a field trip without a network. Each day of use renews it. */
const SESSION_SECONDS = 30 * DAY_SECONDS;

const emailSchema = z.string().trim().toLowerCase().pipe(z.email());
export const credentialsSchema = z.object({ email: emailSchema, password: z.string() });
export const newAccountSchema = z.object({
  name: nameSchema,
  email: emailSchema,
  password: z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH),
});

/** Makes an account with one way of signing in. */
export async function insertUser(
  tx: Transaction,
  person: Omit<User, 'id'>,
  signInMethodFor: (userId: string) => {
    id?: string;
    providerId: string;
    accountId: string;
    password?: string;
  },
): Promise<User> {
  if (await tx.user.findUnique({ where: { email: person.email } })) {
    throw new HttpError(409, 'account-exists', 'This address has an account. Sign in instead.');
  }
  const id = randomUUID();
  return tx.user.create({ data: { id, ...person, accounts: { create: signInMethodFor(id) } } });
}

async function passwordHashOf(db: Database, userId: string): Promise<string | undefined> {
  const where = { userId, providerId: CREDENTIAL };
  return (await db.account.findFirst({ where }))?.password ?? undefined;
}

export async function hasPassword(db: Database, userId: string): Promise<boolean> {
  return !!(await passwordHashOf(db, userId));
}

/** Throws unless this is the person's password. */
export async function checkPassword(db: Database, userId: string, password: string): Promise<void> {
  const hash = await passwordHashOf(db, userId);
  if (!hash)
    throw new HttpError(
      409,
      'no-password',
      'You sign in through your institution, and have no password here.',
    );
  if (!(await verifyPassword({ hash, password })))
    throw new HttpError(403, 'wrong-credentials', 'Your present password is wrong.');
}

/** Gives someone this password, also if they had none, and ends all their sign-ins. */
export async function setPassword(db: Database, userId: string, password: string): Promise<void> {
  if (!newAccountSchema.shape.password.safeParse(password).success)
    throw new InputError(
      `A password has ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters.`,
    );
  const hash = await hashPassword(password);
  const where = { userId, providerId: CREDENTIAL };
  await db.$transaction(async (tx) => {
    // Locks the person's row, so that two changes at once leave one password.
    await tx.user.update({ where: { id: userId }, data: { updatedAt: new Date() } });
    await tx.account.deleteMany({ where });
    await tx.account.create({ data: { ...where, accountId: userId, password: hash } });
    await tx.session.deleteMany({ where: { userId } });
  });
}

/** Accounts and sign-ins. The `Headers` that come back hold the cookies to set. */
export interface Accounts {
  userOf(headers: IncomingHttpHeaders): Promise<User | undefined>;
  renew(headers: IncomingHttpHeaders): Promise<Headers>;
  signIn(credentials: z.infer<typeof credentialsSchema>): Promise<Headers>;
  /** Signs in someone whose identity has been checked already, as by their institution. */
  signInAs(userId: string): Promise<Headers>;
  signOut(headers: IncomingHttpHeaders): Promise<Headers>;
  /** Takes a transaction, so that an invitation is spent only if its account is made. */
  create(
    tx: Transaction,
    account: z.infer<typeof newAccountSchema>,
    isAdmin: boolean,
  ): Promise<User>;
  /** Encrypts text for a cookie, so that only this installation can read it or have made it. */
  seal(text: string): Promise<string>;
  unseal(sealed: string): Promise<string | undefined>;
}

/** better-auth makes a sign-in's cookie only inside an endpoint. */
const signInAs = createAuthEndpoint(
  '/sign-in-as',
  { method: 'POST', body: z.object({ userId: z.string() }) },
  async (call) => {
    const { internalAdapter } = call.context;
    const user = (await internalAdapter.findUserById(call.body.userId))!;
    await setSessionCookie(call, { user, session: await internalAdapter.createSession(user.id) });
  },
);

/** better-auth's own routes are not served: nobody gets an account without an invitation. */
export function createAccounts(db: Database, secret: string, baseURL: string): Accounts {
  const auth = betterAuth({
    secret,
    baseURL,
    database: prismaAdapter(db, { provider: 'postgresql' }),
    emailAndPassword: { enabled: true, disableSignUp: true },
    user: { additionalFields: { isAdmin: { type: 'boolean', required: true, input: false } } },
    session: { expiresIn: SESSION_SECONDS, updateAge: DAY_SECONDS },
    advanced: { cookiePrefix: 'sotto', useSecureCookies: baseURL.startsWith('https:') },
    plugins: [{ id: 'sotto', endpoints: { signInAs } }],
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
  return {
    async userOf(headers) {
      const query = { disableRefresh: true };
      return (await auth.api.getSession({ headers: fromNodeHeaders(headers), query }))?.user;
    },
    async renew(headers) {
      return (await auth.api.getSession({ headers: fromNodeHeaders(headers), returnHeaders: true }))
        .headers;
    },
    async signIn({ email, password }) {
      try {
        return (await auth.api.signInEmail({ body: { email, password }, returnHeaders: true }))
          .headers;
      } catch (error) {
        if (!isAPIError(error) || error.statusCode >= 500) throw error;
        throw new HttpError(401, 'wrong-credentials', 'The e-mail address or password is wrong.');
      }
    },
    async signOut(headers) {
      return (await auth.api.signOut({ headers: fromNodeHeaders(headers), returnHeaders: true }))
        .headers;
    },
    async signInAs(userId) {
      return (await auth.api.signInAs({ body: { userId }, returnHeaders: true })).headers;
    },
    async create(tx, { name, email, password }, isAdmin) {
      const hash = await hashPassword(password);
      return insertUser(tx, { name, email, isAdmin }, (id) => ({
        providerId: CREDENTIAL,
        accountId: id,
        password: hash,
      }));
    },
    seal: (data) => symmetricEncrypt({ key: secret, data }),
    unseal: (data) => symmetricDecrypt({ key: secret, data }).catch(() => undefined),
  };
}

export interface WithAccounts {
  accounts: Accounts;
}
