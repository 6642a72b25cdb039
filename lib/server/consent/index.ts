// The record of who took part in which documents, and what they have consented to or withdrawn.
export { participantRoutes } from './routes';
