import type { HocuspocusProvider } from '@hocuspocus/provider';
import { z } from 'zod';
import { textRangeSchema } from '@/lib/model/decision';

const presenceSchema = z.object({
  id: z.string(),
  name: z.string(),
  selection: textRangeSchema.optional(),
  /** Where their playhead is. */
  time: z.number().optional(),
});

/** Someone who has the document open. Nothing of it is stored. */
export type Presence = z.infer<typeof presenceSchema>;

/** One entry a person, however many tabs they have. */
export function presentIn({ awareness }: HocuspocusProvider): Presence[] {
  const states = [...(awareness?.getStates().values() ?? [])];
  const people = states.flatMap((state) => presenceSchema.safeParse(state).data ?? []);
  return [...new Map(people.map((person) => [person.id, person])).values()];
}

/**
 * Lets everybody's presence be shown again after a reconnect. Yjs's awareness ignores a state that
 * it has seen before, even one that the lost connection removed.
 */
export function renewPresence({ awareness }: HocuspocusProvider): void {
  if (!awareness) return;
  for (const client of awareness.meta.keys()) {
    if (client !== awareness.clientID) awareness.meta.delete(client);
  }
  awareness.setLocalState(awareness.getLocalState());
}
