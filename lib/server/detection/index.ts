// How a project looks for names: its settings, its list of names, the installed models, and the
// proposals that the server finds and stores.
export { detectionRoutes } from './detection-routes';
export { modelRoutes } from './model-routes';
export { proposalsIn, stampOf } from './proposals';
export { detectSettingsOf } from './settings';
export { teamNamesJson } from './team-names';
