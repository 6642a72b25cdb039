// Writes the OpenAPI document from the routes' own declarations.
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import {
  type JsonSchema,
  type MediaTypes,
  type OpenApiDocument,
  type Operation,
  type Parameter,
  SCHEMA_PREFIX,
} from '@/lib/model/openapi';
import { packageVersion } from '@/lib/system/package-root';
import { capitalised } from '@/lib/text/words';
import { rolesFor } from '../permissions';
import type { Route } from './route';
import { errorBody } from './views';

type Schemas = Record<string, JsonSchema>;

const PARAMETER = /:(\w+)/g;
const DESCRIPTION = [
  'Send a token as `Authorization: Bearer TOKEN`. It has its owner’s permissions. To anyone who is not a member, a project answers 404.',
  'A list is `{"items": […]}`. Add `limit` to get it in pages, and pass each page’s `next` as `cursor` until it is null.',
  'A refusal is `{"error": {"code", "message"}}`. With status 429, `Retry-After` gives the seconds to wait.',
  'Offsets into text count UTF-16 code units. Times in a recording are seconds.',
].join('\n\n');
const SECURITY_SCHEMES = {
  token: { type: 'http', scheme: 'bearer' },
  signIn: {
    ...{ type: 'apiKey', in: 'cookie', name: 'sotto.session_token' },
    description: 'Set by `POST /session`. Behind TLS, its name begins with `__Secure-`.',
  },
  link: { type: 'apiKey', in: 'cookie', name: 'sotto-link', description: 'Set by `POST /review`.' },
};

/** Converts a schema to JSON Schema, and adds the named schemas within it to `named`. */
function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output', named: Schemas): JsonSchema {
  // Wrapped, because zod writes out the outermost schema even if it has a name.
  const whole = z.toJSONSchema(z.object({ schema }), {
    io,
    override({ jsonSchema }) {
      delete jsonSchema.id;
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      // Answers are not declared closed, since a later version may add fields.
      if (io === 'output' && jsonSchema.additionalProperties === false)
        delete jsonSchema.additionalProperties;
    },
  });
  const { properties, $defs } = JSON.parse(JSON.stringify(whole), (key, value: unknown) =>
    key === '$ref' ? String(value).replace('#/$defs/', SCHEMA_PREFIX) : value,
  ) as { properties: { schema: JsonSchema }; $defs?: Schemas };
  Object.assign(named, $defs);
  return properties.schema;
}

function parametersOf({ path, query }: Route<never>, named: Schemas): Parameter[] {
  const inPath = Array.from(path.matchAll(PARAMETER), ([, name]): Parameter => {
    return { name: name!, in: 'path', required: true, schema: { type: 'string' } };
  });
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query, 'input', named) : {};
  const inQuery = Object.entries(properties as Schemas).map(
    ([name, { description, ...schema }]): Parameter => {
      return { name, in: 'query', required: required.includes(name), description, schema };
    },
  );
  return [...inPath, ...inQuery];
}

function accessOf({ access, noToken }: Route<never>): {
  who: string;
  security: Operation['security'];
} {
  if (access === 'review-link')
    return { who: 'Needs a reviewer’s link.', security: [{ link: [] }] };
  const security: Operation['security'] = [{ signIn: [] }];
  if (!noToken) security.unshift({ token: [] });
  const but = noToken ? ' A token is refused.' : '';
  if (access === 'anyone') return { who: `Open to anyone.${but}`, security: [{}, ...security] };
  if (access === 'signed-in')
    return { who: noToken ? `Needs a sign-in.${but}` : 'Needs a token or a sign-in.', security };
  return { who: `Needs the role of ${rolesFor(access).join(' or ')}.${but}`, security };
}

function operationOf(route: Route<never>, tag: string, named: Schemas): Operation {
  const { method, path, summary, description, body, form, response } = route;
  const content = (type: string, schema: z.ZodType | undefined, io: 'input' | 'output') =>
    (schema ? { [type]: { schema: jsonSchemaOf(schema, io, named) } } : {}) as MediaTypes;
  const { status = response ? 200 : 204, json, files = [] } = response ?? {};
  const answers = {
    ...content('application/json', json, 'output'),
    ...Object.fromEntries(files.map((type) => [type, {}])),
  };
  const { who, security } = accessOf(route);
  return {
    operationId:
      method.toLowerCase() +
      path.replace(PARAMETER, 'by/$1').split(/\W+/).map(capitalised).join(''),
    tags: [tag],
    summary,
    description: description ? `${description} ${who}` : who,
    security,
    parameters: parametersOf(route, named),
    requestBody: body && {
      required: !body.safeParse({}).success,
      content: {
        ...content('application/json', body, 'input'),
        ...content('multipart/form-data', form, 'input'),
      },
    },
    responses: {
      [status]: {
        description: STATUS_CODES[status]!,
        ...((json || files[0]) && { content: answers }),
      },
      default: {
        description: 'A refusal',
        content: content('application/json', errorBody, 'output'),
      },
    },
  };
}

export function openApiDocument(
  sections: Record<string, readonly Route<never>[]>,
): OpenApiDocument {
  const schemas: Schemas = {};
  const paths: OpenApiDocument['paths'] = {};
  for (const [tag, routes] of Object.entries(sections)) {
    for (const route of routes) {
      const operations = (paths[route.path.replace(PARAMETER, '{$1}')] ??= {});
      operations[route.headOnly ? 'head' : route.method.toLowerCase()] = operationOf(
        route,
        tag,
        schemas,
      );
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Sotto', version: packageVersion(), description: DESCRIPTION },
    servers: [{ url: '/api/v1' }],
    tags: Object.keys(sections).map((name) => ({ name })),
    paths,
    components: { schemas, securitySchemes: SECURITY_SCHEMES },
  };
}
