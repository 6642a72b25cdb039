import { Redis } from 'ioredis';
import { InputError } from '@/lib/model/errors';

const RETRY_MS = 500;
const PROBE_MS = 10_000;

/** With version 3 of the protocol, one connection can both listen and send. */
export async function connectRedis(url: string): Promise<Redis> {
  const redis = new Redis(url, {
    protocol: 3,
    lazyConnect: true,
    enableOfflineQueue: false,
    keepAlive: PROBE_MS,
    retryStrategy: () => RETRY_MS,
  });
  let cause: NodeJS.ErrnoException | undefined;
  redis.on('error', (error: Error) => (cause = error));
  try {
    await redis.connect();
    return redis;
  } catch {
    redis.disconnect();
    const why = cause?.message || cause?.code;
    throw new InputError(`Redis at REDIS_URL cannot be reached: ${why}`, { cause });
  }
}
