// A project's members, their roles, and the invitations that admit them.
export { invitationRoutes } from './invitation-routes';
export { acceptInvitation, invitationFor } from './invitations';
export { memberRoutes } from './member-routes';
