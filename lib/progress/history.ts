import { groupBy } from '@/lib/model/group-by';
import type { ProgressPoint } from '@/lib/model/progress';
import { dayAfter } from './days';

const STEPS = ['added', 'begun', 'annotated', 'settled'] as const;

/** A document's size, and the day of each step that it has come to. */
export type Milestones = { size: number } & Partial<Record<(typeof STEPS)[number], string>>;

/** The running totals, on the day before the first, on each day with a change, and today. */
export function historyOf(documents: readonly Milestones[], today: string): ProgressPoint[] {
  const events = documents.flatMap((document) =>
    STEPS.flatMap((step) => {
      const day = document[step];
      return day ? { day, step, size: document.size } : [];
    }),
  );
  const byDay = groupBy(events, ({ day }) => day);
  const [first] = [...byDay.keys()].sort();
  if (!first) return [];
  const totals = { added: 0, begun: 0, annotated: 0, settled: 0 };
  return [...new Set([dayAfter(first, -1), ...byDay.keys(), today])].sort().map((day) => {
    for (const { step, size } of byDay.get(day) ?? []) totals[step] += size;
    return { day, ...totals };
  });
}
