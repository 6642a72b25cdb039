// Signing in through an institution, with OpenID Connect.
export { Provider } from './provider';
export { oidcRoutes, type WithProvider } from './routes';
