import { z } from 'zod';
import { MODES } from '@/lib/model/api';
import {
  type DashboardView,
  type DiaryView,
  type HoursRow,
  PHASES,
  STAGES,
  type Task,
} from '@/lib/model/progress';
import { day, id, person, timestamp } from '../api/views';

const number = z.number();
const flagged = z.object({ hidden: number, visible: number });

const documentProgress = z.object({
  id,
  fileName: z.string(),
  words: number,
  size: number.describe('In words, with a recording that has no transcript at its likely number.'),
  mode: z.enum(MODES),
  withProposals: z.boolean(),
  stage: z.enum(STAGES).nullable().describe('Null while the caller works on it independently.'),
  people: z.array(
    person.extend({
      assigned: z.boolean(),
      dueOn: day.nullable(),
      finished: z.boolean().optional(),
      read: number.optional(),
    }),
  ),
  summary: z
    .object({
      ...{ undecided: number, disagreements: number, exposed: number, risk: number },
      ...{ hiddenWords: number, categories: z.record(z.string(), number) },
      ...{ birthDates: flagged, health: flagged },
    })
    .optional(),
  error: z.string().optional().describe('Why it could not be counted.'),
});

export const dashboardView = z
  .object({
    hourlyRate: number.nullable(),
    currency: z.string().nullable(),
    documents: z.array(documentProgress),
    annotators: z.array(person),
    counting: number.describe('How many documents have changed since they were counted.'),
    history: z.array(
      z.object({ day, added: number, begun: number, annotated: number, settled: number }),
    ),
    forecast: z.object({
      ...{ hoursSpent: number, hoursLeft: number, hoursPer10000Words: number },
      ...{ done: number, ownPace: number },
    }),
  })
  .meta({ id: 'Dashboard' }) satisfies z.ZodType<DashboardView>;

export const taskView = z.object({
  documentId: id,
  fileName: z.string(),
  words: number,
  dueOn: day.nullable(),
  begun: z.boolean(),
  finished: z.boolean(),
}) satisfies z.ZodType<Task>;

export const hoursRow = z.object({
  person,
  day,
  phase: z.enum(PHASES),
  minutes: number,
  entry: z.object({ id, note: z.string() }).optional().describe('Set if it was entered by hand.'),
}) satisfies z.ZodType<HoursRow>;

export const diaryView = z.object({
  id,
  at: timestamp,
  author: person,
  kind: z.string(),
  text: z.string(),
  document: z.object({ id, fileName: z.string() }).nullable(),
}) satisfies z.ZodType<DiaryView>;
