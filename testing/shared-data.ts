import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '@/lib/system/package-root';

const FOLDER = process.env.SOTTO_TEST_DATA ?? packagePath('../shared/data');

/** Public test data is not part of the project. Tests that read it skip when it is absent. */
export const hasSharedData = fs.existsSync(FOLDER);
if (!hasSharedData) console.warn(`No public test data in ${FOLDER}: its tests are skipped.`);

export function sharedData(...parts: string[]) {
  return path.join(FOLDER, ...parts);
}
