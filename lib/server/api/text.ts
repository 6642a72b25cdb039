// The stateless routes: a text comes in, an answer goes out, and nothing is stored.
import { z } from 'zod';
import type { User } from '../accounts';
import { attachment } from '../http/files';
import { isForm, readForm } from '../http/form';
import type { TextTask } from '../text/messages';
import {
  annotateSchema,
  occurrencesSchema,
  pseudonymiseSchema,
  wordSchema,
} from '../text/requests';
import { type Call, type Input, type Route, route } from './route';
import { annotated, found, previewed, pseudonymised, wordForm } from './views/text';

const FILE_TYPE = 'application/octet-stream';
const SEGMENTS = 'Plain text is one segment, so that offsets count from its start.';

/** A document's request, as JSON or as a form. */
function taking<Schema extends z.ZodObject>(body: Schema): { body: Schema; form: z.ZodType } {
  return { body, form: body.extend({ file: z.file().optional() }) };
}

function holdsJson(name: string, value: string): boolean {
  return (
    ['names', 'keep', 'onlyListed'].includes(name) || (name === 'scheme' && /^\s*\{/.test(value))
  );
}

async function requestIn<T>(call: Call & Input<T>, schema: z.ZodType<T>): Promise<T> {
  return isForm(call.request) ? schema.parse(await readForm(call.request, holdsJson)) : call.body();
}

async function reply(call: Call & { user: User }, task: TextTask): Promise<Response> {
  const { bytes, fileName } = await call.texts.run(task, call.user.id, call.webRequest.signal);
  if (fileName) return attachment(bytes, FILE_TYPE, fileName);
  return new Response(bytes, { headers: { 'Content-Type': 'application/json' } });
}

export const textRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/text/annotate',
    access: 'signed-in',
    summary: 'Get the proposals for a document',
    description: `It gives every proposal, also those that a scheme would keep. ${SEGMENTS}`,
    ...taking(annotateSchema),
    response: { json: annotated },
    handle: async (call) =>
      reply(call, { kind: 'annotate', request: await requestIn(call, annotateSchema) }),
  }),
  route({
    method: 'POST',
    path: '/text/pseudonymise',
    access: 'signed-in',
    summary: 'Pseudonymise a document in its own format',
    description:
      'It accepts every proposal. Proposals miss names, so a person has to read the result.',
    query: z.object({
      format: z
        .enum(['json', 'file'])
        .default('json')
        .describe('`file` gives the file alone, without entities or notices.'),
    }),
    ...taking(pseudonymiseSchema),
    response: { json: pseudonymised, files: [FILE_TYPE] },
    handle: async (call) => {
      const kind = call.query.format === 'file' ? 'download' : 'pseudonymise';
      return reply(call, { kind, request: await requestIn(call, pseudonymiseSchema) });
    },
  }),
  route({
    method: 'POST',
    path: '/text/preview',
    access: 'signed-in',
    summary: 'Preview the changes, with an edited list of entities',
    description:
      'It takes the same request as `/text/pseudonymise`. Send entities back in `names`, with a `replacement` if you like, or in `keep`.',
    ...taking(pseudonymiseSchema),
    response: { json: previewed },
    handle: async (call) =>
      reply(call, { kind: 'preview', request: await requestIn(call, pseudonymiseSchema) }),
  }),
  route({
    method: 'POST',
    path: '/text/occurrences',
    access: 'signed-in',
    summary: 'Find all occurrences of a name',
    description: `It finds inflected forms too. ${SEGMENTS}`,
    ...taking(occurrencesSchema),
    response: { json: found },
    handle: async (call) =>
      reply(call, { kind: 'occurrences', request: await requestIn(call, occurrencesSchema) }),
  }),
  route({
    method: 'POST',
    path: '/text/word',
    access: 'signed-in',
    summary: 'Get a word’s base form and case',
    description:
      'The rules are made for names in Finnish, Russian and Komi, and for the German genitive.',
    body: wordSchema,
    response: { json: wordForm },
    handle: async (call) => reply(call, { kind: 'word', request: await call.body() }),
  }),
];
