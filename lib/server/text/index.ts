// The stateless API: a text comes in, an answer goes out, and nothing is stored.
export { textRoutes, type WithTextRunner } from './routes';
export { TextRunner } from './runner';
