// Who may do what: the one answer for every route, media request and socket document.
export {
  basisOf,
  blindAnnotatorsIn,
  blindDocuments,
  finishYourOwnFirst,
  noteExposure,
  visibilityOf,
} from './independent-work';
export { authorise, mayCreateProjects, type Membership } from './membership';
export { authoriseReviewer } from './review-links';
export { actionsOf, rolesFor } from './roles';
export { authoriseSync } from './sync-documents';
export { raiseRightsVersion, type User } from './user';
