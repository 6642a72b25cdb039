import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DocumentView } from '@/lib/model/api';
import { apiUrl } from '../api/client';
import { LinkButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Row, Stack } from '../ui/layout';

const FORMATS = { jsonl: 'JSON Lines', jsonld: 'W3C Web Annotation' };

export function DecisionsDialog({
  document,
  onClose,
}: {
  document: DocumentView;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog title={`Decisions on ${document.fileName}`} onClose={onClose}>
      <Stack gap={4}>
        <Notice tone="warning">
          These files quote the original and name the annotators. Never publish them.
        </Notice>
        <Row>
          {Object.entries(FORMATS).map(([format, label]) => (
            <LinkButton
              key={format}
              href={apiUrl(`/documents/${document.id}/decisions?format=${format}`)}
              download
            >
              <Download /> {label}
            </LinkButton>
          ))}
        </Row>
      </Stack>
    </Dialog>
  );
}
