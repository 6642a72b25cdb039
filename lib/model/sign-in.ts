// Sign-in through the institution's provider, as the server and the pages both know it.

/**
 * The page that says why a sign-in failed. Its address carries a key of `SIGN_IN_PROBLEMS`, never
 * text to show.
 */
export const PROBLEM_PAGE = '/sign-in-failed/';

export const SIGN_IN_PROBLEMS = {
  stale: 'The sign-in took too long, or began in another browser or tab. Start again.',
  declined: 'Your institution did not sign you in, or you cancelled.',
  'no-provider':
    'Your institution’s sign-in does not answer, or is set up wrongly. Try again later, or tell this installation’s admin.',
  'no-account':
    'Your institution knows you, but you have no account here that is connected to it. Ask your project’s manager for an invitation link. If you have a password, sign in with it and connect the two on your account page.',
  'account-exists':
    'Your e-mail address has an account here. Sign in with its password, and open the invitation link again. You can then connect your institution’s sign-in on your account page.',
  'no-email':
    'Your institution did not pass on an e-mail address. Open the invitation link again and choose a password, or tell this installation’s admin.',
  taken: 'That sign-in at your institution is connected to another account here.',
  spent: 'The invitation has been used, withdrawn or has expired. Ask for a new one.',
  'too-many': 'Too many sign-ins from your network have failed. Try again later.',
} as const;

export type SignInProblem = keyof typeof SIGN_IN_PROBLEMS;

export function isSignInProblem(code: string): code is SignInProblem {
  return Object.hasOwn(SIGN_IN_PROBLEMS, code);
}
