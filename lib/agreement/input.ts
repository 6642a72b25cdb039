import { z } from 'zod';
import { maskSchema } from '@/lib/model/mask';

const ENDS_LATER = { path: ['end'], message: 'must lie after start' };
const endsLater = ({ start, end }: { start: number; end: number }): boolean => start < end;

const idSchema = z.union([z.string(), z.number().transform(String)]);
const rangeSchema = z.object({ start: z.int().min(0), end: z.int() }).refine(endsLater, ENDS_LATER);
const spanSchema = rangeSchema.safeExtend({
  category: z.string().trim().min(1),
  verdict: z.enum(['hide', 'keep']).optional(),
  /** Any label that this annotator gives to all mentions of one entity. */
  entity: idSchema.optional(),
});
const timeSchema = z
  .object({ start: z.number().min(0), end: z.number() })
  .refine(endsLater, ENDS_LATER);

const byName = <T extends z.ZodType>(item: T) => z.record(z.string(), z.array(item));

const documentSchema = z
  .object({
    id: idSchema,
    text: z.string(),
    annotators: byName(spanSchema),
    /** What is hidden in the end, and what each recogniser proposed. */
    final: z.array(rangeSchema).optional(),
    recognisers: byName(rangeSchema).optional(),
    /** Seconds of the recording. What follows is by annotator. */
    duration: z.number().positive().optional(),
    regions: byName(timeSchema).optional(),
    withheld: byName(timeSchema).optional(),
    masks: byName(maskSchema.safeExtend({ track: idSchema.optional() })).optional(),
  })
  .superRefine((document, context) => {
    const { text, annotators, duration } = document;
    const refuse = (path: PropertyKey[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    function checkEnds(
      path: string[],
      ranges: readonly { end: number }[],
      limit: number,
      what: string,
    ): void {
      const index = ranges.findIndex(({ end }) => end > limit);
      if (index >= 0) refuse([...path, index, 'end'], `lies beyond ${what}`);
    }
    const theText = `the text, which has ${text.length} UTF-16 code units`;
    checkEnds(['final'], document.final ?? [], text.length, theText);
    for (const field of ['annotators', 'recognisers'] as const) {
      for (const [name, spans] of Object.entries(document[field] ?? {}))
        checkEnds([field, name], spans, text.length, theText);
    }
    for (const field of ['regions', 'withheld', 'masks'] as const) {
      for (const [name, times] of Object.entries<{ end: number }[]>(document[field] ?? {})) {
        if (!Object.hasOwn(annotators, name)) refuse([field, name], 'is not among the annotators');
        if (field === 'masks') continue;
        if (duration === undefined) refuse(['duration'], `is needed to compare ${field}`);
        else checkEnds([field, name], times, duration, `the duration of ${duration} seconds`);
      }
    }
  });

/** Somebody listed with no spans read the document and marked nothing. */
export const agreementInputSchema = z
  .object({ documents: z.array(documentSchema) })
  .superRefine(({ documents }, context) => {
    const seen = new Set<string>();
    documents.forEach(({ id }, index) => {
      const message = 'is used twice; list all annotators of a document in one entry';
      if (seen.has(id))
        context.addIssue({ code: 'custom', path: ['documents', index, 'id'], message });
      seen.add(id);
    });
  });

export type AgreementInput = z.infer<typeof agreementInputSchema>;
export type AnnotatedDocument = AgreementInput['documents'][number];
export type Span = z.infer<typeof spanSchema>;
