import type { ProjectView } from '@/lib/model/api';
import type { DashboardView } from '@/lib/model/progress';

/** The props of every section of the dashboard. */
export interface SectionProps {
  project: ProjectView;
  view: DashboardView;
  reload(): Promise<unknown>;
}
