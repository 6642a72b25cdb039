// Reviewers' links, and what a reviewer does with one: read a candidate, mark it, give a verdict.
export { reviewLinkRoutes } from './link-routes';
export { reviewerRoutes } from './reviewer-routes';
