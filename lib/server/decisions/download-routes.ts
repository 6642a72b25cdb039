import { z } from 'zod';
import { writeJsonLines, writeWebAnnotations } from '@/lib/formats/outputs/decisions';
import { splitExtension } from '@/lib/pseudonyms/file-names';
import { type Route, route } from '../api/route';
import { auditCall } from '../audit';
import { documentById } from '../content';
import { attachment } from '../http/replies';
import { blindDocuments, finishYourOwnFirst } from '../permissions';
import { decidedDocument } from './decided-document';
import { decisionRecordOf } from './decision-record';

const FORMATS = {
  jsonl: { write: writeJsonLines, type: 'application/jsonl' },
  jsonld: {
    write: writeWebAnnotations,
    type: 'application/ld+json; profile="http://www.w3.org/ns/anno.jsonld"',
  },
};
const querySchema = z.object({ format: z.enum(['jsonl', 'jsonld']).default('jsonl') });

export const decisionRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/documents/:documentId/decisions',
    access: 'export.manage',
    summary: 'Download everybody’s decisions with their text',
    query: querySchema,
    response: { files: ['application/jsonl', 'application/ld+json'] },
    handle: async (call) => {
      const { format } = call.query;
      const document = await documentById(call.db, call.param('documentId'));
      if ((await blindDocuments(call.db, call.user, call)).includes(document.id))
        throw finishYourOwnFirst();
      const record = await decisionRecordOf(
        call.db,
        document,
        await decidedDocument(call, document),
      );
      await auditCall(call, 'decisions.download', { documentId: document.id });
      const { write, type } = FORMATS[format];
      return attachment(
        write(record),
        type,
        `RESTRICTED ${splitExtension(document.fileName).stem}.${format}`,
      );
    },
  }),
];
