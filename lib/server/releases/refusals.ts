// Turns the refusals of lib/release/rules.ts into answers of the API.
import {
  decideRelease,
  type FactsFor,
  type Refusal,
  type ReleaseAction,
} from '@/lib/release/rules';
import { HttpError } from '../http/errors';

/** The status and the error's code. All that are not listed answer 409 with `blocked`. */
const ANSWERS: Partial<Record<Refusal['code'], [status: number, code: string]>> = {
  'not-rendered': [409, 'not-ready'],
  'originals-deleted': [422, 'unreadable'],
  'review-closed': [404, 'not-found'],
  'review-paused': [503, 'checking'],
  unpublished: [404, 'not-found'],
  'not-on-request': [409, 'invalid'],
  withdrawn: [410, 'withdrawn'],
  'sign-in': [403, 'sign-in'],
  'not-academic': [403, 'not-academic'],
  ask: [403, 'ask'],
  waiting: [403, 'waiting'],
  refused: [403, 'refused'],
};

export function refusalError(reasons: readonly Refusal[]): HttpError {
  const [status, code] = ANSWERS[reasons[0]!.code] ?? [409, 'blocked'];
  return new HttpError(status, code, reasons.map(({ message }) => message).join(' '));
}

/** Throws unless the rules allow the action. */
export function enforce<Action extends ReleaseAction>(
  action: Action,
  facts: FactsFor[Action],
): void {
  const { isAllowed, reasons } = decideRelease(action, facts);
  if (!isAllowed) throw refusalError(reasons);
}
