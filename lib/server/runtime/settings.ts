// An installation's settings, and how they are read from the environment.
import { InputError } from '@/lib/model/errors';

export interface BucketSettings {
  /** `https://HOST/BUCKET`, with a folder in the bucket after it if wanted. */
  url: string;
  region: string;
  accessKey: string;
  secretKey: string;
}

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** What the sign-in button calls the institution. */
  name: string;
}

/** Where an installation keeps things: all that a worker or a command beside the server needs. */
export interface StoreSettings {
  dataFolder: string;
  /** One's own PostgreSQL. Without it, the embedded one runs in the data folder. */
  databaseUrl?: string;
  /** Set where several servers act as one. */
  redisUrl?: string;
  /** Holds the files in place of the data folder, which then has only working copies. */
  bucket?: BucketSettings;
}

export interface Settings extends StoreSettings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The address that people use, where a reverse proxy stands in front. */
  publicUrl?: string;
  /** How many reverse proxies stand in front, each adding to `X-Forwarded-For`. */
  proxies?: number;
  /** How many background jobs this process runs at a time. */
  jobs?: number;
  /** The largest file that can be uploaded. */
  maxUploadBytes?: number;
  oidc?: OidcSettings;
  /** Opens `/api/metrics` to whoever sends it. */
  metricsToken?: string;
}

export const DEFAULT_MAX_UPLOAD_BYTES = 50 * 2 ** 30;

function text(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

function needed(name: string, beside: string): string {
  const value = text(name);
  if (!value) throw new InputError(`${beside} needs ${name} too.`);
  return value;
}

/** The value is not repeated in the error, since it may hold a password. */
function address(name: string, form: RegExp, example: string): string | undefined {
  const value = text(name);
  if (!value || (URL.canParse(value) && form.test(value))) return value;
  throw new InputError(`${name} must be an address such as ${example}.`);
}

function count(name: string): number | undefined {
  const value = text(name);
  if (value && !/^\d{1,9}$/.test(value))
    throw new InputError(`${name} must be a whole number, not “${value}”.`);
  return value ? Number(value) : undefined;
}

function bucketSettings(): BucketSettings | undefined {
  const form = /^https?:\/\/[^/@]+\/[\w.-]+(\/[\w.-]+)*\/?$/;
  const url = address('SOTTO_S3_URL', form, 'https://s3.example.org/bucket');
  if (!url) return undefined;
  return {
    url,
    region: text('SOTTO_S3_REGION') ?? 'us-east-1',
    accessKey: needed('SOTTO_S3_ACCESS_KEY', 'SOTTO_S3_URL'),
    secretKey: needed('SOTTO_S3_SECRET_KEY', 'SOTTO_S3_URL'),
  };
}

function oidcSettings(): OidcSettings | undefined {
  const issuer = address('SOTTO_OIDC_ISSUER', /^https?:/, 'https://login.example.org');
  if (!issuer) return undefined;
  return {
    issuer,
    clientId: needed('SOTTO_OIDC_CLIENT_ID', 'SOTTO_OIDC_ISSUER'),
    clientSecret: text('SOTTO_OIDC_CLIENT_SECRET'),
    name: text('SOTTO_OIDC_NAME') ?? 'your institution',
  };
}

export function storeSettingsFor(dataFolder: string): StoreSettings {
  const redisUrl = address('REDIS_URL', /^rediss?:/, 'redis://redis.example.org:6379');
  return {
    dataFolder,
    databaseUrl: redisUrl ? needed('DATABASE_URL', 'REDIS_URL') : text('DATABASE_URL'),
    redisUrl,
    bucket: bucketSettings(),
  };
}

export function settingsFor(dataFolder: string, host: string, port: number): Settings {
  const form = /^https?:\/\/[^/]+\/?$/;
  const publicUrl = address('SOTTO_URL', form, 'https://sotto.example.org, without a path');
  const megabytes = count('SOTTO_MAX_UPLOAD_MB');
  return {
    ...storeSettingsFor(dataFolder),
    host,
    port,
    publicUrl: publicUrl && new URL(publicUrl).origin,
    proxies: count('SOTTO_PROXIES'),
    jobs: count('SOTTO_JOBS'),
    maxUploadBytes: megabytes && megabytes * 2 ** 20,
    oidc: oidcSettings(),
    metricsToken: text('SOTTO_METRICS_TOKEN'),
  };
}
