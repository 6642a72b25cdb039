import { SIGN_IN_PROBLEMS, type SignInProblem } from '@/lib/model/sign-in';
import { HttpError } from '../http/errors';

export function problem(code: SignInProblem): HttpError {
  return new HttpError(code === 'no-provider' ? 502 : 403, code, SIGN_IN_PROBLEMS[code]);
}
