import { Download as Icon } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl } from '../api/client';
import { aheadMinutes } from '../progress/due';
import { LinkButton } from '../ui/button';

export function Download({ path, format = 'csv' }: { path: string; format?: string }): ReactNode {
  return (
    <LinkButton href={apiUrl(`${path}?format=${format}&ahead=${aheadMinutes()}`)} download>
      <Icon /> {format.toUpperCase()}
    </LinkButton>
  );
}
