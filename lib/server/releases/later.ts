// A later finding is something that was hidden after a candidate's snapshot and still shows in its
// files. Routes get them here: from the stored result if that is current, else from later-check.ts
// in the background process.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Finding } from '@/lib/model/release';
import type { Services } from '../api/services';
import type { Release } from '../db/database';
import { HttpError } from '../http/errors';
import { ReleaseFolder } from './folder';
import { checkLater } from './later-check';
import { projectStampOf } from './stamps';

/** A request waits this long for the check. Then it says that the check is still running. */
const WAIT_MS = 10_000;

export interface LaterFindings {
  findings: Finding[];
  /** Set while the check is still running. The findings are then those of the check before. */
  isChecking?: true;
  /** Why the check cannot be made, as when a document of the project is damaged. */
  failure?: string;
}

/** The findings against all that was saved before the call. Call it outside any transaction. */
export async function laterFindingsOf(
  { db, storage, background }: Services,
  release: Release,
): Promise<LaterFindings> {
  // Rendering may end before the caller reads the release, which must not then pass as checked.
  if (release.status !== 'done') return { findings: [], isChecking: true };
  const known = await new ReleaseFolder(storage, release.id).read('restricted/later.json');
  const findings = known?.findings ?? [];
  if (release.supersededAt || known?.stamp === (await projectStampOf(db, release)))
    return { findings };
  const waiting = new AbortController();
  try {
    return await Promise.race([
      background.run(checkLater, release.id).then((found): LaterFindings => ({ findings: found })),
      sleep<LaterFindings>(WAIT_MS, { findings, isChecking: true }, { signal: waiting.signal }),
    ]);
  } catch (error) {
    if (!(error instanceof HttpError) || error.code !== 'unreadable') throw error;
    return {
      findings,
      failure: `It cannot be checked against the latest decisions. ${error.message}`,
    };
  } finally {
    waiting.abort();
  }
}
