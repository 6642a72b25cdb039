// The stateless routes: a text comes in, an answer goes out, and nothing is stored.
import { z } from 'zod';
import { type Call, type Route, route } from '../api/route';
import { readBody } from '../http/body';
import { attachment, jsonResponse } from '../http/replies';
import type { User } from '../permissions';
import type { TextRequest } from './messages';
import { annotateSchema, occurrencesSchema, pseudonymiseSchema, wordSchema } from './requests';
import type { TextRunner } from './runner';
import { annotated, found, previewed, pseudonymised, wordForm } from './views';

const FILE_TYPE = 'application/octet-stream';
const SEGMENTS = 'Plain text is one segment, so that offsets count from its start.';

export interface WithTextRunner {
  texts: TextRunner;
}

/** Declares a body that can be sent as JSON, or as a form with a file. */
function taking(body: z.ZodObject): { body: z.ZodType; form: z.ZodType } {
  return { body, form: body.extend({ file: z.file().optional() }) };
}

/**
 * Passes the body on unread. The text worker checks it, with the schema that the route declares.
 */
async function reply(
  { texts, request, webRequest, user }: Call & WithTextRunner & { user: User },
  kind: TextRequest['kind'],
): Promise<Response> {
  const task = { kind, body: await readBody(request), type: request.headers['content-type'] ?? '' };
  const { bytes, fileName } = await texts.run(task, user.id, webRequest.signal);
  return fileName ? attachment(bytes, FILE_TYPE, fileName) : jsonResponse(bytes);
}

export const textRoutes: Route<WithTextRunner>[] = [
  route({
    method: 'POST',
    path: '/text/annotate',
    access: 'signed-in',
    summary: 'Get the proposals for a document',
    description: `It gives every proposal, also those that a scheme would keep. ${SEGMENTS}`,
    ...taking(annotateSchema),
    response: { json: annotated },
    handle: (call) => reply(call, 'annotate'),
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
    handle: (call) => reply(call, call.query.format === 'file' ? 'download' : 'pseudonymise'),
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
    handle: (call) => reply(call, 'preview'),
  }),
  route({
    method: 'POST',
    path: '/text/occurrences',
    access: 'signed-in',
    summary: 'Find all occurrences of a name',
    description: `It finds inflected forms too. ${SEGMENTS}`,
    ...taking(occurrencesSchema),
    response: { json: found },
    handle: (call) => reply(call, 'occurrences'),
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
    handle: (call) => reply(call, 'word'),
  }),
];
