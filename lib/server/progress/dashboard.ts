import type { DashboardView, DocumentProgress, Participant } from '@/lib/model/progress';
import { dayOf } from '@/lib/progress/days';
import { forecastOf, sizeOf } from '@/lib/progress/forecast';
import { historyOf, type Milestones } from '@/lib/progress/history';
import { expectedOf, stageOf } from '@/lib/progress/stage';
import type { Database } from '../db/database';
import { enqueueOnce } from '../queue/enqueue';
import type { Stores } from '../storage/stores';
import { type DocumentState, statesOf } from './states';

const { compare } = new Intl.Collator();

function byName(a: Participant, b: Participant): number {
  return compare(a.name, b.name);
}

/** A viewer who has yet to finish a document independently is told only who is assigned to it. */
function progressOf(
  state: DocumentState,
  names: Map<string, string>,
  isBlind: boolean,
): DocumentProgress {
  const {
    id,
    fileName,
    wordCount: words,
    mode,
    withProposals,
    assignments,
    finishes,
    activity,
  } = state;
  const base = { id, fileName, words, size: sizeOf(words, state.tracks), mode, withProposals };
  function participantOf(userId: string): Participant {
    const assignment = assignments.find((each) => each.userId === userId);
    const dueOn = assignment?.dueOn ? dayOf(assignment.dueOn) : null;
    return { id: userId, name: names.get(userId)!, assigned: !!assignment, dueOn };
  }
  const assigned = assignments.map(({ userId }) => userId);
  if (isBlind) return { ...base, stage: null, people: assigned.map(participantOf).sort(byName) };

  const { summary, error } = state.counted ?? {};
  const finishers = finishes.map(({ userId }) => userId);
  const deciders =
    summary && !state.isStale
      ? summary.deciders
      : activity.flatMap(({ name, ownerId }) => (name.startsWith('layer:') ? ownerId! : []));
  const people = Array.from(new Set([...assigned, ...finishers, ...deciders]), (userId) => ({
    ...participantOf(userId),
    finished: finishers.includes(userId),
    read: summary?.read[userId] ?? 0,
  })).sort(byName);
  const stage = stageOf({
    people,
    isBegun: activity.some(({ ownerId }) => people.some((person) => person.id === ownerId)),
    open: summary && !state.isStale ? summary.disagreements + summary.undecided : undefined,
    releaseStage: state.releaseStage,
  });
  if (!summary) return { ...base, stage, people, error };
  const { read, deciders: all, ...counts } = summary;
  return { ...base, stage, people, summary: counts };
}

function milestonesOf(
  { createdAt, activity, finishes }: DocumentState,
  { size, stage, people }: DocumentProgress,
  aheadMinutes: number,
): Milestones {
  const day = (moments: Date[], pick: (...times: number[]) => number): string =>
    dayOf(pick(...(moments.length > 0 ? moments : [createdAt]).map(Number)), aheadMinutes);
  const added = day([createdAt], Math.min);
  if (stage === null || stage === 'todo') return { size, added };
  const finishedAt = finishes
    .filter(({ userId }) => expectedOf(people).some(({ id }) => id === userId))
    .map((finish) => finish.createdAt);
  const begun = day([...finishedAt, ...activity.map(({ firstAt }) => firstAt)], Math.min);
  if (stage === 'annotating') return { size, added, begun };
  const changedAt = activity
    .filter(({ name }) => !name.startsWith('reading:'))
    .map(({ lastAt }) => lastAt);
  const annotated = day(finishedAt.length > 0 ? finishedAt : changedAt, Math.max);
  if (stage === 'adjudicating') return { size, added, begun, annotated };
  return { size, added, begun, annotated, settled: day([...finishedAt, ...changedAt], Math.max) };
}

/** Answers from stored counts, and has those that are out of date counted again in the background. */
async function dashboardOf(
  db: Database,
  projectId: string,
  blindIds: readonly string[],
  aheadMinutes: number,
): Promise<DashboardView> {
  const where = { projectId };
  const [{ project, states }, annotators, active, entered] = await Promise.all([
    statesOf(db, projectId),
    db.member.findMany({
      where: { projectId, roles: { has: 'annotator' } },
      orderBy: { createdAt: 'asc' },
      select: { user: { select: { id: true, name: true } } },
    }),
    db.activeMinute.count({ where }),
    db.hourEntry.aggregate({ where, _sum: { minutes: true } }),
  ]);
  if (states.some(({ isDue }) => isDue)) await enqueueOnce(db, 'count-progress', projectId);
  const ids = states.flatMap(({ assignments, finishes, activity }) => [
    ...[...assignments, ...finishes].map(({ userId }) => userId),
    ...activity.flatMap(({ ownerId }) => ownerId ?? []),
  ]);
  const users = await db.user.findMany({ where: { id: { in: [...new Set(ids)] } } });
  const names = new Map(users.map(({ id, name }) => [id, name]));
  const blind = new Set(blindIds);
  const documents = states.map((state) => progressOf(state, names, blind.has(state.id)));
  return {
    documents,
    annotators: annotators.map(({ user }) => user),
    counting: states.filter(({ id, isStale }) => isStale && !blind.has(id)).length,
    history: historyOf(
      states.map((state, at) => milestonesOf(state, documents[at]!, aheadMinutes)),
      dayOf(Date.now(), aheadMinutes),
    ),
    forecast: forecastOf(documents, (active + (entered._sum.minutes ?? 0)) / 60),
    hourlyRate: project.hourlyRate,
    currency: project.currency,
  };
}

export async function dashboardJson(
  { db }: Stores,
  asked: { projectId: string; blindIds: string[]; aheadMinutes: number; withRate: boolean },
): Promise<Uint8Array> {
  const view = await dashboardOf(db, asked.projectId, asked.blindIds, asked.aheadMinutes);
  return Buffer.from(JSON.stringify(asked.withRate ? view : { ...view, hourlyRate: null }));
}
