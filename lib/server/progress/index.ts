// How the work is going: the dashboard, the agreement report, assignments, hours and the diary.
export { assignmentRoutes } from './assignment-routes';
export { countProgress } from './count-job';
export { dashboardJson } from './dashboard';
export { dashboardRoutes } from './dashboard-routes';
export { diaryRoutes } from './diary-routes';
export { hourRoutes } from './hour-routes';
export { updateReleaseStages } from './release-stages';
export { reportFile } from './report-file';
