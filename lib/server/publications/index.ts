// The public page of a published release, its download, and requests for access to it.
export { publicationRoutes } from './routes';
