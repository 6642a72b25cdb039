// Accounts, signing in with a password, and API tokens.
export { accountRoutes } from './account-routes';
export {
  type Accounts,
  createAccounts,
  insertUser,
  newAccountSchema,
  type WithAccounts,
} from './accounts';
export { bearerIn, tokenOwner } from './api-tokens';
export { connectionOf, PROVIDER_PREFIX } from './connection';
export { confirmPassword, signIn } from './password-checks';
export { sessionRoutes } from './session-routes';
export { tokenRoutes } from './token-routes';
