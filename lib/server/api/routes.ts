import { z } from 'zod';
import { jsonResponse } from '../http/files';
import { accountRoutes } from './account';
import { assignmentRoutes } from './assignments';
import { auditRoutes } from './audit-log';
import { cameraRoutes } from './cameras';
import { dashboardRoutes } from './dashboard';
import { decisionRoutes } from './decisions';
import { detectionRoutes } from './detection';
import { diaryRoutes } from './diary';
import { documentRoutes } from './documents';
import { exportRoutes } from './exports';
import { hiddenNameRoutes } from './hidden-names';
import { hourRoutes } from './hours';
import { invitationRoutes } from './invitations';
import { layerRoutes } from './layers';
import { memberRoutes } from './members';
import { modelRoutes } from './models';
import { oidcRoutes } from './oidc';
import { openApiDocument } from './openapi';
import { projectRoutes } from './projects';
import { publicationRoutes } from './publications';
import { releasePolicyRoutes } from './release-policy';
import { releaseRoutes } from './releases';
import { reviewRoutes } from './review';
import { type Route, route } from './route';
import { schemeRoutes } from './scheme';
import { sessionRoutes } from './session';
import { teamworkRoutes } from './teamwork';
import { textRoutes } from './text';
import { tokenRoutes } from './tokens';
import { uploadRoutes } from './uploads';
import { wordTimeRoutes } from './word-times';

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
