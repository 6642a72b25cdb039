'use client';

import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import type { OpenApiDocument } from '@/lib/model/openapi';
import frame from '../shell/shell.module.css';
import { apiUrl, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { EmptyState } from '../ui/feedback';
import { Field, Input } from '../ui/field';
import { List, Section, Spacer, Stack } from '../ui/layout';
import { Prose } from './prose';
import styles from './reference.module.css';
import { Brand } from '../ui/brand';
import { type ListedRoute, RouteEntry } from './route-entry';

const DOCUMENT = '/openapi.json';

function entriesIn({ paths }: OpenApiDocument, filter: string): ListedRoute[] {
  const words = filter.toLowerCase().split(/\s+/);
  return Object.entries(paths)
    .flatMap(([path, operations]) =>
      Object.entries(operations).map(([method, operation]) => {
        return { ...operation, method: method.toUpperCase(), path };
      }),
    )
    .filter(({ method, path, summary, tags }) => {
      const text = [method, path, summary, ...tags].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
}

function Reference({ document }: { document: OpenApiDocument }): ReactNode {
  const [filter, setFilter] = useState('');
  const entries = entriesIn(document, filter);
  return (
    <>
      <Stack>
        <h1>API reference</h1>
        {document.info.description.split('\n\n').map((text) => (
          <p key={text}>
            <Prose text={text} />
          </p>
        ))}
        <pre className={styles.example}>
          {`curl -H "Authorization: Bearer $TOKEN" ${location.origin}${apiUrl('/projects')}`}
        </pre>
        <Field label="Find a route">
          <Input type="search" value={filter} onChange={({ target }) => setFilter(target.value)} />
        </Field>
      </Stack>
      {entries.length === 0 && <EmptyState title="No route fits">Try fewer words.</EmptyState>}
      {document.tags.map(({ name }) => {
        const own = entries.filter(({ tags }) => tags.includes(name));
        return (
          own.length > 0 && (
            <Section key={name} title={name}>
              <List>
                {own.map((entry) => (
                  <RouteEntry
                    key={entry.operationId}
                    entry={entry}
                    named={document.components.schemas}
                  />
                ))}
              </List>
            </Section>
          )
        );
      })}
    </>
  );
}

/** Shows the server's own OpenAPI document. It needs no sign-in. */
export function ReferencePage(): ReactNode {
  const answer = useApi<OpenApiDocument>(DOCUMENT);
  return (
    <>
      <header className={frame.bar}>
        <Brand />
        <Spacer />
        <a href={apiUrl(DOCUMENT)}>OpenAPI document</a>
        <Link href="/account/">Your tokens</Link>
      </header>
      <main className={`${frame.page} ${styles.reference}`}>
        <Loaded from={answer}>{(document) => <Reference document={document} />}</Loaded>
      </main>
    </>
  );
}
