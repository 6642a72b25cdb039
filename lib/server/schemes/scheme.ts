import { parseScheme, type Scheme } from '@/lib/model/scheme';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import type { Project } from '../db/database';

export function schemeOf({ scheme }: Project): Scheme {
  return scheme === null ? DEFAULT_SCHEME : parseScheme(scheme);
}
