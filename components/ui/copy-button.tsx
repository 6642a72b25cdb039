import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from './button';
import { Row } from './layout';

export function CopyButton({ text, label }: { text: string; label: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  // Browsers offer the clipboard only to pages on this machine or behind TLS.
  if (!isSecureContext) return null;
  return (
    <Row>
      <Button onClick={() => void navigator.clipboard.writeText(text).then(() => setCopied(true))}>
        <Copy /> {copied ? 'Copied' : label}
      </Button>
    </Row>
  );
}
