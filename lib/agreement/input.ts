import { z } from 'zod';

const spanSchema = z
  .object({ start: z.int().min(0), end: z.int(), category: z.string().trim().min(1) })
  .refine((span) => span.start < span.end, { path: ['end'], message: 'must lie after start' });

const documentSchema = z
  .object({
    id: z.union([z.string(), z.number().transform(String)]),
    text: z.string(),
    annotators: z.record(z.string(), z.array(spanSchema)),
  })
  .superRefine(({ text, annotators }, context) => {
    for (const [name, spans] of Object.entries(annotators)) {
      const index = spans.findIndex((span) => span.end > text.length);
      if (index < 0) continue;
      const message = `lies beyond the text, which has ${text.length} UTF-16 code units`;
      context.addIssue({ code: 'custom', path: ['annotators', name, index, 'end'], message });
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
