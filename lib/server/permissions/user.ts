import type { Transaction } from '../db/database';

export interface User {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
}

/** Has every server drop these people's sockets, within seconds. */
export async function raiseRightsVersion(
  db: Transaction,
  userIds: readonly string[],
): Promise<void> {
  await db.$executeRaw`
    UPDATE "User" SET "rightsVersion" = "rightsVersion" + 1 WHERE id = ANY(${userIds}::text[])`;
}
