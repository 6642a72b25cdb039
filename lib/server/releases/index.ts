// A release from candidate to publication: rendering, the leak check, waivers and the package.
// lib/release/rules.ts decides what is allowed.
export { candidateRoutes } from './candidate-routes';
export { inspectRelease, participantsOf, releaseStateOf, waivedAmong, withWaivers } from './detail';
export { releaseDownloadRoutes } from './download-routes';
export { packageOf } from './downloads';
export { ReleaseFolder } from './folder';
export { laterFindingsOf } from './later';
export { checkLater } from './later-check';
export { releasePolicyRoutes } from './policy-routes';
export { publishingRoutes } from './publishing-routes';
export { enforce, refusalError } from './refusals';
export { renderRelease } from './render-job';
export { restrictedEntries } from './restricted-archive';
export { snapshotCandidate } from './snapshot';
export { accessLevel, findingKind, reviewerVerdict } from './views';
export { hiddenNameIn } from './waiver-reasons';
