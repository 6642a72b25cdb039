import { z } from 'zod';
import { jsonResponse } from '../http/files';
import { accountRoutes } from '../accounts/account-routes';
import { assignmentRoutes } from '../progress/assignment-routes';
import { auditRoutes } from '../audit/routes';
import { cameraRoutes } from '../recordings/camera-routes';
import { dashboardRoutes } from '../progress/dashboard-routes';
import { decisionRoutes } from '../decisions/download-routes';
import { detectionRoutes } from '../detection/detection-routes';
import { diaryRoutes } from '../progress/diary-routes';
import { documentRoutes } from '../documents/document-routes';
import { exportRoutes } from '../exports/routes';
import { hiddenNameRoutes } from '../names/routes';
import { hourRoutes } from '../progress/hour-routes';
import { invitationRoutes } from '../members/invitation-routes';
import { layerRoutes } from '../decisions/layer-routes';
import { memberRoutes } from '../members/member-routes';
import { modelRoutes } from '../detection/model-routes';
import { oidcRoutes } from '../oidc/routes';
import { openApiDocument } from '../api/openapi';
import { projectRoutes } from '../projects/routes';
import { publicationRoutes } from '../publications/routes';
import { releasePolicyRoutes } from '../releases/policy-routes';
import { releaseRoutes } from '../releases/candidate-routes';
import { reviewRoutes } from '../review/reviewer-routes';
import { type Route, route } from '../api/route';
import { schemeRoutes } from '../schemes/routes';
import { sessionRoutes } from '../accounts/session-routes';
import { teamworkRoutes } from '../documents/teamwork-routes';
import { textRoutes } from '../text/routes';
import { tokenRoutes } from '../accounts/token-routes';
import { uploadRoutes } from '../uploads/routes';
import { wordTimeRoutes } from '../recordings/word-time-routes';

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
const SECTIONS: Record<string, Route[]> = {
  'Text, with nothing stored': textRoutes,
  Projects: [...projectRoutes, ...memberRoutes, ...invitationRoutes],
  Documents: [
    ...documentRoutes,
    ...teamworkRoutes,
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
  Releases: [...releaseRoutes, ...releasePolicyRoutes],
  Reviewing: reviewRoutes,
  Publications: publicationRoutes,
  Accounts: [...sessionRoutes, ...accountRoutes, ...tokenRoutes, ...oidcRoutes],
  Reference: [referenceRoute],
};

export const ROUTES: readonly Route[] = Object.values(SECTIONS).flat();
