// A project's scheme of replacements, and the label numbers that exports have frozen.
export { schemeRoutes } from './routes';
export { schemeOf } from './scheme';
export { labelView } from './views';
