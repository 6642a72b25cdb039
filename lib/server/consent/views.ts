import { z } from 'zod';
import type { ParticipantView } from '@/lib/model/release';
import { ids, person } from '../api/views';
import { accessLevel } from '../releases';

export const participantView = person.extend({
  documentIds: ids,
  given: z.array(accessLevel),
  withdrawn: z.array(accessLevel),
}) satisfies z.ZodType<ParticipantView>;
