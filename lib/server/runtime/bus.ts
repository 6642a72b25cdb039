// Messages between processes, over Redis. A message may be lost, so it only says when to look: the
// database has the change itself, and is also polled.
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Redis } from 'ioredis';
import { logError, logWarning } from './log';

const UNHANDLED = 'A message from another process could not be handled';

export interface Messages {
  /** A Yjs document has new updates in the database. */
  stored: [name: string];
  /** Somebody's `rightsVersion` has risen. */
  rights: [];
  layers: [documentId: string];
  /** Who has a Yjs document open, as an update of its awareness in Base64. */
  presence: [name: string, update: string];
  'who-is-here': [name: string];
  deleted: [];
}

export type BusMessage = [type: keyof Messages, ...parts: string[]];

export class Bus extends EventEmitter<Messages & { reconnected: [] }> {
  private readonly sender = randomUUID();
  private redis?: Redis;
  private relay?: (message: BusMessage) => void;

  private constructor(private readonly channel: string) {
    super();
  }

  /**
   * Without a Redis address, messages go only to the relay. Several installations can share one
   * Redis.
   */
  static async open(url: string | undefined, installationId: string): Promise<Bus> {
    const bus = new Bus(`sotto:${installationId}`);
    if (url) await bus.connect(url);
    return bus;
  }

  /** False while messages of others cannot arrive. */
  get isInTouch(): boolean {
    return !this.redis || this.redis.status === 'ready';
  }

  /** Sends a message to every process but this one. */
  send<Type extends keyof Messages>(type: Type, ...parts: Messages[Type]): void {
    if (!this.redis) this.relay?.([type, ...parts]);
    this.redis
      ?.publish(this.channel, JSON.stringify([this.sender, type, ...parts]))
      .catch(() => {});
  }

  /** Sets the way by which a server and its background process reach each other without Redis. */
  relayTo(relay: (message: BusMessage) => void): void {
    this.relay = relay;
  }

  /** Hands another process's message to those who listen in this one. */
  deliver(message: BusMessage): void {
    try {
      this.emit(...(message as ['stored', string]));
    } catch (error) {
      logError(UNHANDLED, error);
    }
  }

  close(): void {
    this.redis?.removeAllListeners('close').disconnect();
  }

  private receive(text: string): void {
    try {
      const [sender, ...message] = JSON.parse(text) as [string, ...BusMessage];
      if (sender !== this.sender) this.deliver(message);
    } catch (error) {
      logError(UNHANDLED, error);
    }
  }

  private async connect(url: string): Promise<void> {
    const redis = await (await import('./redis')).connectRedis(url);
    this.redis = redis;
    await redis.subscribe(this.channel);
    let isAway = false;
    redis.on('message', (_channel: string, text: string) => this.receive(text));
    redis.on('close', () => {
      if (!isAway) logWarning('Redis is away. Changes reach other servers more slowly');
      isAway = true;
    });
    redis.on('ready', () => {
      isAway = false;
      logWarning('Redis is back');
      redis.subscribe(this.channel).then(
        () => this.emit('reconnected'),
        () => {},
      );
    });
  }
}
