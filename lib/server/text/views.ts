import { z } from 'zod';
import type { WordForm } from '@/lib/pseudonyms/word-form';
import type { FoundEntity } from '@/lib/unattended/entities';
import type { NameOccurrence } from '@/lib/unattended/occurrences';
import type { QuotedProposal } from '@/lib/unattended/propose';
import { notices, range, textRange } from '../api/views';
import { segmentView } from '../documents';

const text = z.string();
const segment = segmentView.pick({ id: true, tier: true, text: true, hidden: true });

const proposal = range.extend({
  text,
  category: text,
  score: z.number().describe('From 0 to 1.'),
  reasons: z.array(text),
  recognisers: z.array(text).optional(),
}) satisfies z.ZodType<QuotedProposal>;

const entity = z
  .object({
    name: text,
    category: text,
    replacement: text.optional().describe('Set where the request gave one.'),
    forms: z.array(text).describe('How it stands in the original.'),
    mentions: z.number(),
    replacedBy: z.array(text).describe('What stands in its place.'),
  })
  .meta({ id: 'Entity' }) satisfies z.ZodType<FoundEntity>;
const entities = z.array(entity).describe('They hold the original names: do not publish them.');

export const annotated = z.object({
  segments: z.array(segment.extend({ mentions: z.array(proposal) })),
  notices,
});

export const pseudonymised = z.object({
  text: text.optional().describe('If `text` was sent.'),
  file: z.object({ name: text, base64: text }).optional().describe('If `file` was sent.'),
  entities,
  notices,
});

export const previewed = z.object({
  segments: z.array(
    segment.extend({
      result: text.describe('The text with its changes made.'),
      changes: z.array(
        range.extend({
          ...{ replacement: text, name: text, category: text },
          doubt: text.optional().describe('Why a person should look at it.'),
        }),
      ),
    }),
  ),
  entities,
  notices,
});

const occurrence = textRange.extend({
  text,
  match: z.enum(['exact', 'form']).describe('A `form` is inflected, or spelt another way.'),
}) satisfies z.ZodType<NameOccurrence>;
export const found = z.object({ occurrences: z.array(occurrence) });

export const wordForm = z.object({
  base: text,
  known: z.boolean().describe('Whether the base is on Sotto’s lists. If not, it is a guess.'),
  alternatives: z.array(text).describe('For a guess, the other bases that the ending allows.'),
  case: text.nullable().describe('Such as `Gen`. Null where the form does not show one.'),
  tags: z.array(text).describe('Number, case and possessor, in Giella’s tags.'),
}) satisfies z.ZodType<WordForm>;
