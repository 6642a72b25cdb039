import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import Provider from 'oidc-provider';

const CLIENT = { clientId: 'sotto', clientSecret: 'a secret of the test' };
const FORM = `<!doctype html><title>Institution</title>
<form><label>Login <input name="login"></label><button>Continue</button></form>`;

/**
 * A real OpenID Connect provider, which takes any login without a password. It answers 503 until
 * `open` has told it the address of its client.
 */
export async function startProvider() {
  let answer = (_request, response) => response.writeHead(503).end();
  const server = http.createServer((request, response) => answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // To a browser this is another site than 127.0.0.1, as an institution's would be.
  const issuer = `http://localhost:${server.address().port}`;

  function open(sottoUrl: string) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: CLIENT.clientId,
          client_secret: CLIENT.clientSecret,
          redirect_uris: [`${sottoUrl}/api/v1/oidc/callback`],
        },
      ],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['a key of the test'] },
      pkce: { required: () => true },
      claims: { email: ['email', 'email_verified'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({ sub, name: sub, email: `${sub}@example.org`, email_verified: true }),
      }),
    });
    const callback = provider.callback();
    answer = async (request, response) => {
      const { pathname, searchParams } = new URL(request.url, issuer);
      if (!pathname.startsWith('/interaction/')) return callback(request, response);
      const accountId = searchParams.get('login');
      if (accountId === null) return response.setHeader('Content-Type', 'text/html').end(FORM);
      if (!accountId)
        return provider.interactionFinished(request, response, { error: 'access_denied' });
      const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId });
      grant.addOIDCScope('openid email profile');
      const consent = { grantId: await grant.save() };
      return provider.interactionFinished(request, response, { login: { accountId }, consent });
    };
  }

  return {
    settings: { issuer, ...CLIENT, name: 'the Test University' },
    open,
    stop: () => server.close().closeAllConnections(),
  };
}
