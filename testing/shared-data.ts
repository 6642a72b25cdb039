import path from 'node:path';
import { packagePath } from '@/lib/system/package-root';

const FOLDER = process.env.SOTTO_TEST_DATA ?? packagePath('../shared/data');

/** Public test data is not part of the project, so a test that reads it needs `PUBLIC_DATA`. */
export function sharedData(...parts: string[]) {
  return path.join(FOLDER, ...parts);
}
