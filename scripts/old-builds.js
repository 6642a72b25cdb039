// A running command loads parts of its build only when it needs them, so the build must outlive it.
import fs from 'node:fs';
import path from 'node:path';

const MARK = 'used-by-';
/** Covers a build that is being written, and a command that has found one and not yet marked it. */
const GRACE_MS = 10 * 60 * 1000;

/**
 * Keeps a build for as long as this process runs.
 * @param {string} build A folder.
 */
export function markInUse(build) {
  const mark = path.join(build, MARK + process.pid);
  try {
    fs.writeFileSync(mark, '');
  } catch {
    // A checkout that this user cannot write to can still be run.
    return;
  }
  process.on('exit', () => fs.rmSync(mark, { force: true }));
}

/** @param {string} name The name of a file in a build. */
function isLiveMark(name) {
  if (!name.startsWith(MARK)) return false;
  try {
    return process.kill(Number(name.slice(MARK.length)), 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code !== 'ESRCH';
  }
}

/** @param {string} builds The folder that holds them. */
export function removeUnusedBuilds(builds) {
  for (const name of fs.readdirSync(builds)) {
    const build = path.join(builds, name);
    try {
      const isRecent = Date.now() - fs.statSync(build).mtimeMs < GRACE_MS;
      if (isRecent || fs.readdirSync(build).some(isLiveMark)) continue;
      // Under its own name, a build is whole or absent.
      const removed = `${build}.removed`;
      fs.renameSync(build, removed);
      fs.rmSync(removed, { recursive: true });
    } catch {
      // Another process is removing it, or it is another user's.
    }
  }
}
