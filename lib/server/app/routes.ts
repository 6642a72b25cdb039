import { z } from 'zod';
import { accountRoutes, sessionRoutes, tokenRoutes } from '../accounts';
import { openApiDocument } from '../api/openapi';
import { route, type Route } from '../api/route';
import { auditRoutes } from '../audit';
import { participantRoutes } from '../consent';
import { decisionRoutes, layerRoutes } from '../decisions';
import { detectionRoutes, modelRoutes } from '../detection';
import { documentRoutes, searchRoutes, teamworkRoutes } from '../documents';
import { exportRoutes } from '../exports';
import { jsonResponse } from '../http/replies';
import { invitationRoutes, memberRoutes } from '../members';
import { hiddenNameRoutes } from '../names';
import { oidcRoutes } from '../oidc';
import { assignmentRoutes, dashboardRoutes, diaryRoutes, hourRoutes } from '../progress';
import { projectRoutes } from '../projects';
import { publicationRoutes } from '../publications';
import { cameraRoutes, trackRoutes, wordTimeRoutes } from '../recordings';
import {
  candidateRoutes,
  publishingRoutes,
  releaseDownloadRoutes,
  releasePolicyRoutes,
} from '../releases';
import { reviewerRoutes, reviewLinkRoutes } from '../review';
import { schemeRoutes } from '../schemes';
import { textRoutes } from '../text';
import { uploadRoutes } from '../uploads';
import type { ApiServices } from './services';

let document: string | undefined;

const referenceRoute = route({
  method: 'GET',
  path: '/openapi.json',
  access: 'anyone',
  summary: 'Get the OpenAPI document',
  response: { json: z.looseObject({ openapi: z.string() }) },
  async handle(): Promise<Response> {
    document ??= JSON.stringify(openApiDocument(SECTIONS));
    return jsonResponse(document);
  },
});

/** The routes, under the headings of the reference. */
const SECTIONS: Record<string, Route<ApiServices>[]> = {
  'Text, with nothing stored': textRoutes,
  Projects: [...projectRoutes, ...memberRoutes, ...invitationRoutes],
  Documents: [
    ...documentRoutes,
    ...trackRoutes,
    ...teamworkRoutes,
    ...searchRoutes,
    ...cameraRoutes,
    ...wordTimeRoutes,
    ...uploadRoutes,
  ],
  Decisions: [...layerRoutes, ...decisionRoutes, ...hiddenNameRoutes],
  'Detection and schemes': [...detectionRoutes, ...schemeRoutes, ...modelRoutes],
  'Progress and reports': [
    ...dashboardRoutes,
    ...assignmentRoutes,
    ...hourRoutes,
    ...diaryRoutes,
    ...auditRoutes,
  ],
  Exports: exportRoutes,
  Releases: [
    ...candidateRoutes,
    ...publishingRoutes,
    ...releaseDownloadRoutes,
    ...releasePolicyRoutes,
    ...reviewLinkRoutes,
    ...participantRoutes,
  ],
  Reviewing: reviewerRoutes,
  Publications: publicationRoutes,
  Accounts: [...sessionRoutes, ...accountRoutes, ...tokenRoutes, ...oidcRoutes],
  Reference: [referenceRoute],
};

export const ROUTES: readonly Route<ApiServices>[] = Object.values(SECTIONS).flat();
