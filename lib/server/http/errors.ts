import { ZodError } from 'zod';
import { EncodingError } from '@/lib/formats';
import type { ErrorBody } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import { logError } from '../runtime/log';
import { outageIn } from '../runtime/outage';

/** A refusal whose message is for the person who asked. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalid(message: string): HttpError {
  return new HttpError(400, 'invalid', message);
}

export function notFound(): HttpError {
  return new HttpError(404, 'not-found', 'This does not exist, or you are not in its project.');
}

/** What to tell a person about an error. Unexpected ones are logged, and not shown. */
export function explain(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  const outage = outageIn(error);
  if (outage) {
    logError(outage.message, error);
    return new HttpError(outage.code === 'disk-full' ? 507 : 503, outage.code, outage.message);
  }
  if (error instanceof InputError) {
    const needsEncoding = [error, error.cause].some((each) => each instanceof EncodingError);
    return new HttpError(422, needsEncoding ? 'encoding' : 'unreadable', error.message);
  }
  if (error instanceof ZodError) {
    const problems = error.issues.map(({ path, message }) =>
      [path.join('.'), message].filter(Boolean).join(': '),
    );
    return invalid(problems.join('; '));
  }
  logError('Unexpected failure', error);
  return new HttpError(500, 'internal', 'The server failed. Its log has the cause.');
}

export function errorResponse(error: unknown): Response {
  const { status, code, message } = explain(error);
  return Response.json({ error: { code, message } } satisfies ErrorBody, { status });
}
