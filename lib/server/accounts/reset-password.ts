import { InputError } from '@/lib/model/errors';
import { openInstallation, requireInstallation } from '../installation/open';
import { raiseRightsVersion } from '../permissions';
import { withCleanUp } from '../runtime/clean-up';
import type { StoreSettings } from '../runtime/settings';
import { setPassword } from './accounts';

/** Whoever knew the old password may have made tokens, so those end with the sign-ins. */
export function resetPassword(
  settings: StoreSettings,
  email: string,
  password: string,
): Promise<void> {
  requireInstallation(settings);
  return withCleanUp(async (defer) => {
    const { db } = await openInstallation(settings, defer);
    const user = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
    if (!user) throw new InputError(`No account has the address ${email}.`);
    await setPassword(db, user.id, password);
    await db.apiToken.deleteMany({ where: { userId: user.id } });
    await raiseRightsVersion(db, [user.id]);
  });
}
