// Rate limits, counted in PostgreSQL for all servers together.
import type { IncomingMessage } from 'node:http';
import { RateLimiterPrisma } from 'rate-limiter-flexible';
import type { Database } from '../db/database';
import { clientAddress } from '../http/client-address';
import { HttpError } from '../http/errors';
import { TooManyRequests } from '../http/too-many';
import { tokenHash } from '../runtime/secrets';
import type { Settings } from '../runtime/settings';

const MINUTE_SECONDS = 60;
const WINDOW_SECONDS = 15 * MINUTE_SECONDS;
const FAMILIAR_SECONDS = 90 * 24 * 60 * MINUTE_SECONDS;
const SWEEP_MS = 5 * MINUTE_SECONDS * 1000;

export const LIMITS = {
  /** Wrong passwords for one account from one address. */
  pair: { points: 10, duration: WINDOW_SECONDS },
  /** Wrong passwords from one address, which may be a whole campus's. */
  address: { points: 500, duration: WINDOW_SECONDS },
  /**
   * Wrong passwords for one account. Since `pair` limits each address, it takes ten to reach this.
   */
  account: { points: 100, duration: WINDOW_SECONDS },
  /** Wrong links and tokens from one address. */
  secret: { points: 100, duration: WINDOW_SECONDS },
  /** Requests for access to one release, from one address or account. */
  request: { points: 50, duration: 60 * MINUTE_SECONDS },
};
type Counter = [limit: keyof typeof LIMITS, key: string];

export class Limits {
  private readonly limiters = new Map<string, RateLimiterPrisma>();
  /** The addresses from which each account has signed in. */
  private readonly familiar: RateLimiterPrisma;
  private readonly lastTurns = new Map<string, Promise<unknown>>();
  private sweptAt = 0;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
  ) {
    const store = { storeClient: db, tableName: 'rateLimit', clearExpiredByTimeout: false };
    for (const [keyPrefix, limit] of Object.entries(LIMITS))
      this.limiters.set(keyPrefix, new RateLimiterPrisma({ ...store, keyPrefix, ...limit }));
    const familiar = { keyPrefix: 'familiar', points: 1, duration: FAMILIAR_SECONDS };
    this.familiar = new RateLimiterPrisma({ ...store, ...familiar });
  }

  /**
   * Runs `check` unless there were too many wrong passwords. Only a wrong one stays counted. At an
   * address from which the account has signed in before, no failures count but those made there
   * for that account, so that nobody elsewhere can lock its owner out.
   */
  tryPassword<T>(request: IncomingMessage, email: string, check: () => Promise<T>): Promise<T> {
    const address = clientAddress(request, this.settings);
    const pair = tokenHash(`${address} ${email}`);
    return this.inTurn(pair, async () => {
      const counters: Counter[] = [['pair', pair]];
      if (!(await this.familiar.get(pair)))
        counters.push(['address', tokenHash(address)], ['account', tokenHash(email)]);
      // The try is counted before the check and refunded if it was right, so that many guesses sent
      // at once cannot all pass the limit.
      const taken: Counter[] = [];
      try {
        for (const counter of counters) {
          taken.push(counter);
          await this.count(counter, 'There were too many wrong passwords.');
        }
        const result = await check();
        await this.familiar.set(pair, 1, FAMILIAR_SECONDS);
        return result;
      } catch (error) {
        if (error instanceof HttpError && error.code === 'wrong-credentials') taken.length = 0;
        throw error;
      } finally {
        for (const [limit, key] of taken) await this.limiters.get(limit)!.reward(key);
      }
    });
  }

  /**
   * Counts a wrong link or token, and throws if there were too many. A right one is never refused:
   * with 256 random bits it cannot be guessed, and one stale script must not lock out all who share
   * its address.
   */
  countWrongSecret(request: IncomingMessage, refusal: string): Promise<void> {
    return this.count(
      ['secret', tokenHash(clientAddress(request, this.settings))],
      `${refusal} Too many wrong links or tokens came from your address.`,
    );
  }

  countAccessRequest(request: IncomingMessage, releaseId: string, userId?: string): Promise<void> {
    return this.count(
      ['request', tokenHash(`${releaseId} ${userId ?? clientAddress(request, this.settings)}`)],
      'Too many requests for access came from you or your network.',
    );
  }

  private async count([limit, key]: Counter, cause: string): Promise<void> {
    await this.sweep();
    const { consumedPoints, msBeforeNext } = await this.limiters.get(limit)!.penalty(key);
    if (consumedPoints > LIMITS[limit].points)
      throw new TooManyRequests(cause, Math.max(1, Math.ceil(msBeforeNext / 1000)));
  }

  private async sweep(): Promise<void> {
    if (Date.now() - this.sweptAt < SWEEP_MS) return;
    this.sweptAt = Date.now();
    await this.db.rateLimit.deleteMany({ where: { expire: { lt: new Date() } } });
  }

  /** One at a time for each key, so that right passwords sent together do not count as wrong ones. */
  private async inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
    const turn = (this.lastTurns.get(key) ?? Promise.resolve()).then(work, work);
    this.lastTurns.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.lastTurns.get(key) === turn) this.lastTurns.delete(key);
    }
  }
}
