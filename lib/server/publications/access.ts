// Gathers the facts that decide whether a visitor may have a published release.
import { z } from 'zod';
import { type FactsFor, refusal } from '@/lib/release/rules';
import type { Call } from '../api/route';
import type { Release } from '../db/database';
import { linkTokenIn } from '../http/link-cookie';
import type { User } from '../permissions';
import { enforce, participantsOf, refusalError, releaseStateOf } from '../releases';
import { tokenHash } from '../runtime/secrets';

/** The release in the route's path. One that is not published answers like one that does not exist. */
export async function publishedRelease({ db, param }: Call): Promise<Release> {
  const id = z.guid().safeParse(param('releaseId')).data;
  const release = id && (await db.release.findUnique({ where: { id } }));
  if (!release) throw refusalError([refusal('unpublished')]);
  enforce('view-publication', { release: releaseStateOf(release) });
  return release;
}

/** `by` is the address under which the visitor's download is recorded. */
export async function downloadFacts(
  call: Call & { user?: User },
): Promise<{ release: Release; facts: FactsFor['download-publication']; by?: string }> {
  const { db, user } = call;
  const release = await publishedRelease(call);
  const token = linkTokenIn(call.request.headers);
  const [participants, account, request] = await Promise.all([
    participantsOf(db, release),
    user && db.user.findUnique({ where: { id: user.id }, select: { isAcademic: true } }),
    db.accessRequest.findUnique({ where: { tokenHash: tokenHash(token), releaseId: release.id } }),
  ]);
  const visitor = { account: account ?? undefined, request: request ?? undefined };
  return {
    release,
    facts: { release: releaseStateOf(release), participants, visitor },
    by: (request ?? user)?.email,
  };
}
