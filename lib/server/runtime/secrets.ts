import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import fs from 'node:fs/promises';

export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

/** The secret in this file, which is made on first use and only its owner can read. */
export async function secretIn(file: string): Promise<string> {
  try {
    await fs.writeFile(file, randomToken(), { flag: 'wx', mode: 0o600, flush: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  return fs.readFile(file, 'utf8');
}

/** What is stored of a token, so that a copy of the database admits nobody. */
export function tokenHash(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Compares in constant time. */
export function sameToken(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(tokenHash(a)), Buffer.from(tokenHash(b)));
}
