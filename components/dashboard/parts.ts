import type { ProjectView } from '@/lib/model/api';
import type { DashboardView } from '@/lib/model/progress';

/** What a part of the dashboard is given. */
export interface PartProps {
  project: ProjectView;
  view: DashboardView;
  reload(): Promise<unknown>;
}
