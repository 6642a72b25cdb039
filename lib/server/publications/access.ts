// Whether a visitor may have a published release.
import { z } from 'zod';
import type { PublicationView } from '@/lib/model/release';
import type { Call } from '../api/route';
import type { Database, Release } from '../db/database';
import { HttpError } from '../http/errors';
import { linkTokenIn } from '../http/link-cookie';
import type { User } from '../permissions';
import { withdrawals } from '../releases';
import { tokenHash } from '../runtime/secrets';

/** What stands between a visitor and a published release, consent aside, and who they are. */
async function gateOf(
  db: Database,
  release: Release,
  user: User | undefined,
  token: string,
): Promise<{ gate: PublicationView['gate']; by?: string }> {
  if (release.access === 'open') return { gate: 'none', by: user?.email };
  if (release.access === 'academic') {
    if (!user) return { gate: 'sign-in' };
    const isAcademic = (await db.user.count({ where: { id: user.id, isAcademic: true } })) > 0;
    return { gate: isAcademic ? 'none' : 'not-academic', by: user.email };
  }
  const request = await db.accessRequest.findUnique({
    where: { tokenHash: tokenHash(token), releaseId: release.id },
  });
  if (!request) return { gate: 'ask' };
  return {
    gate: request.granted ? 'none' : request.granted === null ? 'waiting' : 'refused',
    by: request.email,
  };
}

type Visit = Call & { user?: User };

export async function published({ db, param }: Call): Promise<Release> {
  const id = z.guid().safeParse(param('releaseId')).data;
  const release =
    id && (await db.release.findUnique({ where: { id, publishedAt: { not: null } } }));
  if (!release) throw new HttpError(404, 'not-found', 'No release is published at this address.');
  return release;
}

export async function admission(
  visit: Visit,
): Promise<{ release: Release } & Awaited<ReturnType<typeof gateOf>>> {
  const { db, user, request } = visit;
  const release = await published(visit);
  if ((await withdrawals(db, release)).length > 0) return { release, gate: 'withdrawn' };
  return { release, ...(await gateOf(db, release, user, linkTokenIn(request.headers))) };
}
