import { z } from 'zod';
import { type HoursRow, type Phase, PHASES } from '@/lib/model/progress';
import { dayOf, MS_PER_DAY, MS_PER_MINUTE } from '@/lib/progress/days';
import { listOf, pageOf, type SortKey } from '../api/paging';
import { created, type MemberCall, noContent, type Route, route } from '../api/route';
import { aheadSchema, csvReply, tableSchema } from '../api/tables';
import { idView } from '../api/views';
import { auditCall } from '../audit';
import { invalid, notFound } from '../http/errors';
import { actionsOf } from '../permissions';
import { hoursRow } from './views';

const MINUTES_PER_DAY = MS_PER_DAY / MS_PER_MINUTE;
const phaseSchema = z.enum(PHASES);
const minutesSchema = z.object({
  minutes: z.array(z.object({ minute: z.int().min(0), phase: phaseSchema })).max(10_000),
});
const entrySchema = z.object({
  day: z.iso.date('must be a day such as 2031-04-30'),
  phase: phaseSchema,
  minutes: z.int().min(1, 'must be a minute or more').max(MINUTES_PER_DAY, 'a day has 24 hours'),
  note: z
    .string()
    .trim()
    .max(500)
    .regex(/^\P{Cc}*$/u, 'must not hold control characters')
    .default(''),
});

/** A manager gets everybody's hours, and anyone else their own. The latest come first. */
async function hoursOf(
  { db, projectId, user, roles }: MemberCall,
  aheadMinutes: number,
): Promise<HoursRow[]> {
  const userId = actionsOf(roles).includes('progress.manage') ? null : user.id;
  const active = await db.$queryRaw<
    { id: string; name: string; day: number; phase: Phase; minutes: number }[]
  >`
    SELECT u.id, u.name, (minute + ${aheadMinutes}::int) / ${MINUTES_PER_DAY}::int AS day,
      phase::text, count(*)::int AS minutes
    FROM "ActiveMinute" JOIN "User" u ON u.id = "userId"
    WHERE "projectId" = ${projectId} AND (${userId}::text IS NULL OR u.id = ${userId})
    GROUP BY 1, 2, 3, 4 ORDER BY 2, 4`;
  const entered = await db.hourEntry.findMany({
    where: { projectId, userId: userId ?? undefined },
    include: { user: { select: { id: true, name: true } } },
  });
  return [
    ...active.map(({ id, name, day, phase, minutes }) => {
      return { person: { id, name }, day: dayOf(day * MS_PER_DAY), phase, minutes };
    }),
    ...entered.map(({ id, user: person, day, phase, minutes, note }) => {
      return { person, day: dayOf(day), phase, minutes, entry: { id, note } };
    }),
  ].sort((a, b) => b.day.localeCompare(a.day));
}

function sortKeyOf({ day, person, phase, entry }: HoursRow): SortKey {
  return [-Date.parse(day), entry?.id ?? '', person.id, phase];
}

export const hourRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/projects/:projectId/active-minutes',
    access: 'document.read',
    summary: 'Record minutes of work',
    body: minutesSchema,
    handle: async ({ db, projectId, user, body }) => {
      const { minutes } = await body();
      // Minutes in the future are dropped. They come from a device whose clock is wrong.
      const latest = (Date.now() + MS_PER_DAY) / MS_PER_MINUTE;
      const phases = new Map(
        minutes
          .filter(({ minute }) => minute <= latest)
          .map(({ minute, phase }) => [minute, phase]),
      );
      await db.$executeRaw`
        INSERT INTO "ActiveMinute" ("userId", "projectId", minute, phase)
        SELECT ${user.id}, ${projectId}, minute, phase::"Phase"
        FROM unnest(${[...phases.keys()]}::int[], ${[...phases.values()]}::text[]) AS sent (minute, phase)
        ON CONFLICT ("userId", minute) DO UPDATE SET "projectId" = excluded."projectId", phase = excluded.phase`;
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/hours',
    access: 'document.read',
    summary: 'List the hours worked',
    description: 'A manager gets everybody’s, and anyone else their own.',
    query: tableSchema.extend({ ahead: aheadSchema }),
    response: { json: listOf(hoursRow), files: ['text/csv'] },
    handle: async (call) => {
      const items = await hoursOf(call, call.query.ahead);
      if (call.query.format === 'json') return Response.json(pageOf(call.query, items, sortKeyOf));
      await auditCall(call, 'report.download', { detail: 'hours' });
      return csvReply('hours', [
        ['day', 'person', 'phase', 'minutes', 'source', 'note'],
        ...items.map(({ day, person, phase, minutes, entry }) => {
          return [
            day,
            person.name,
            phase,
            minutes,
            entry ? 'by hand' : 'active time',
            entry?.note ?? '',
          ];
        }),
      ]);
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/hours',
    access: 'document.read',
    summary: 'Enter work done outside Sotto',
    body: entrySchema,
    response: { status: 201, json: idView },
    handle: async ({ db, projectId, user, body }) => {
      const entry = await body();
      if (entry.day > dayOf(Date.now() + MS_PER_DAY)) throw invalid('That day has not come yet.');
      const data = { ...entry, day: new Date(entry.day), projectId, userId: user.id };
      return created(await db.hourEntry.create({ data, select: { id: true } }));
    },
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/hours/:entryId',
    access: 'document.read',
    summary: 'Remove an entry of your hours',
    handle: async ({ db, projectId, user, param }) => {
      const where = { id: param('entryId'), projectId, userId: user.id };
      if ((await db.hourEntry.deleteMany({ where })).count === 0) throw notFound();
      return noContent();
    },
  }),
];
