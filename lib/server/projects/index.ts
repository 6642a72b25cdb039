// Starting, listing and deleting projects, and the demo project.
export { projectRoutes } from './routes';
