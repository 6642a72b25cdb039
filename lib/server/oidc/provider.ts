// The OpenID Connect code flow, with PKCE, state and nonce. The provider is first asked when
// someone signs in, so that the server starts and passwords work without it.
import * as client from 'openid-client';
import { messageOf } from '@/lib/model/errors';
import type { HttpError } from '../http/errors';
import { isLoopback } from '../http/origin';
import { logError } from '../runtime/log';
import type { OidcSettings } from '../runtime/settings';
import { problem } from './problem';

const TIMEOUT_SECONDS = 10;
const METADATA_KEPT_MS = 10 * 60 * 1000;

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
  redirectUri: string;
}

/** The issuer and subject say who it is. The address and name only fill a new account. */
export interface Identity {
  issuer: string;
  subject: string;
  email?: unknown;
  name?: unknown;
}

/**
 * How the client's secret is sent: in the header, as the standard prefers, unless the provider
 * takes it only in the form.
 */
function authentication(secret?: string): client.ClientAuth {
  if (!secret) return client.None();
  return (server, ...request) => {
    const inHeader = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic');
    return (inHeader === false ? client.ClientSecretPost : client.ClientSecretBasic)(secret)(
      server,
      ...request,
    );
  };
}

/**
 * Logs a failure. The library's messages hold no personal data, and the provider's code tells the
 * admin what to mend.
 */
function failure(error: unknown): HttpError {
  const { error: said = '' } = error as { error?: unknown };
  logError('Sign-in through the provider failed', error, {
    reason: messageOf(error),
    providerSaid: /^\w{1,40}$/.exec(String(said))?.[0],
  });
  return problem('no-provider');
}

export class Provider {
  private known?: { configuration: Promise<client.Configuration>; until: number };

  constructor(readonly settings: OidcSettings) {}

  /** Where to send the browser, and the values with which to check its return. */
  async begin(redirectUri: string, asksAgain: boolean): Promise<{ url: string; checks: Checks }> {
    const checks = {
      state: client.randomState(),
      nonce: client.randomNonce(),
      verifier: client.randomPKCECodeVerifier(),
      redirectUri,
    };
    try {
      const { href } = client.buildAuthorizationUrl(await this.configuration(), {
        redirect_uri: redirectUri,
        scope: 'openid email profile',
        state: checks.state,
        nonce: checks.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
        code_challenge_method: 'S256',
        ...(asksAgain && { prompt: 'login' }),
      });
      return { url: href, checks };
    } catch (error) {
      throw failure(error);
    }
  }

  /** Who has signed in, from the query with which the browser came back. */
  async finish(search: string, checks: Checks, needsProfile: boolean): Promise<Identity> {
    try {
      const configuration = await this.configuration();
      const tokens = await client.authorizationCodeGrant(
        configuration,
        new URL(search, checks.redirectUri),
        {
          expectedState: checks.state,
          expectedNonce: checks.nonce,
          pkceCodeVerifier: checks.verifier,
        },
      );
      const claims = tokens.claims()!;
      const asksMore =
        needsProfile &&
        !(claims.email && claims.name) &&
        configuration.serverMetadata().userinfo_endpoint;
      const profile = {
        ...claims,
        ...(asksMore &&
          (await client.fetchUserInfo(configuration, tokens.access_token, claims.sub))),
      };
      const name = profile.name ?? profile.preferred_username;
      return { issuer: claims.iss, subject: claims.sub, email: profile.email, name };
    } catch (error) {
      const said = (error as { error?: unknown }).error;
      if (said === 'access_denied') throw problem('declined');
      throw said === 'invalid_grant' ? problem('stale') : failure(error);
    }
  }

  private configuration(): Promise<client.Configuration> {
    if (this.known && Date.now() < this.known.until) return this.known.configuration;
    const { issuer, clientId, clientSecret } = this.settings;
    const url = new URL(issuer);
    const execute = [client.enableNonRepudiationChecks];
    if (url.protocol === 'http:' && isLoopback(url.hostname))
      execute.push(client.allowInsecureRequests);
    const configuration = client.discovery(url, clientId, undefined, authentication(clientSecret), {
      timeout: TIMEOUT_SECONDS,
      execute,
    });
    this.known = { configuration, until: Date.now() + METADATA_KEPT_MS };
    configuration.catch(() => (this.known = undefined));
    return configuration;
  }
}
