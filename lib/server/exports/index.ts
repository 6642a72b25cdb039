// Exports: a zip of pseudonymised files for the team, with its keyfile.
export { exportDocuments } from './export-job';
export { exportRoutes } from './routes';
export { writeKeyfile } from './stored-keyfile';
