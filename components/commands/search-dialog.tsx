import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { SearchResult } from '@/lib/model/api';
import { shifted } from '@/lib/model/range';
import { MAX_HITS, search } from '@/lib/text/full-text';
import { useApi } from '../api/client';
import { Dialog } from '../ui/dialog';
import { InContext } from '../ui/in-context';
import { addressOf } from '../workspace/address';
import { useWorkspace } from '../workspace/context';
import { goToText } from '../workspace/navigation';
import styles from './commands.module.css';
import { Picker } from '../ui/picker';
import { wholeWordsAt } from '../workspace/whole-words';

const TYPING_PAUSE_MS = 300;

/**
 * Searches the open document in the browser, so that this works offline. The server searches the
 * others.
 */
export function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const workspace = useWorkspace();
  const { content, document, project } = workspace;
  const router = useRouter();
  const [query, setQuery] = useState('');
  const [asked, setAsked] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAsked(query.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [query]);
  const { data, error } = useApi<{ items: SearchResult[] }>(
    asked
      ? `/projects/${project.id}/search?${new URLSearchParams({ q: asked, except: document.id })}`
      : null,
  );
  const here = useMemo(() => search(content.segments, query), [content, query]);
  const others = (asked === query.trim() && data?.items) || undefined;
  const items: SearchResult[] = [
    ...here.map((hit) => ({ ...hit, documentId: document.id, fileName: 'This document' })),
    ...(others ?? []),
  ];

  function note(): string | undefined {
    if (!query.trim()) return 'All of the project’s text is searched, hidden text too.';
    if (error) return `Only this document was searched. ${error.message}`;
    if (!others) return 'Searching the other documents…';
    if (Math.max(here.length, others.length) >= MAX_HITS)
      return 'Only the first places are listed. Type more.';
    return items.length === 0 ? 'Not found in any document.' : undefined;
  }
  function pick(result: SearchResult): void {
    onClose();
    if (result.documentId === document.id) goToText(workspace, wholeWordsAt(content, result));
    else router.push(addressOf(result.documentId, result));
  }
  return (
    <Dialog title="Search the project" wide onClose={onClose}>
      <Picker
        label="Words to find"
        query={query}
        onQuery={setQuery}
        items={items}
        note={note()}
        onPick={pick}
      >
        {(result) => (
          <>
            <span className={styles.source}>{result.fileName}</span>
            <InContext text={result.excerpt} range={shifted(result, -result.excerptStart)} />
          </>
        )}
      </Picker>
    </Dialog>
  );
}
