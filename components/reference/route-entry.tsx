import { type ReactNode, useState } from 'react';
import type { JsonSchema, MediaTypes, Operation } from '@/lib/model/openapi';
import { Stack } from '../ui/layout';
import { Fields } from './fields';
import { Prose } from './prose';
import styles from './reference.module.css';
import type { Schemas } from './schema-words';

export interface ListedRoute extends Operation {
  method: string;
  path: string;
}

function Part({
  title,
  schema,
  named,
}: {
  title: string;
  schema?: JsonSchema;
  named: Schemas;
}): ReactNode {
  return (
    <Stack gap={1}>
      <h3>{title}</h3>
      {schema && <Fields schema={schema} named={named} />}
    </Stack>
  );
}

function Details({ entry, named }: { entry: ListedRoute; named: Schemas }): ReactNode {
  const { description, parameters, requestBody, responses } = entry;
  const query = parameters.filter((each) => each.in === 'query');
  const querySchema: JsonSchema = {
    properties: Object.fromEntries(
      query.map(({ name, schema, description: text }) => [name, { ...schema, description: text }]),
    ),
    required: query.filter(({ required }) => required).map(({ name }) => name),
  };
  const [status, success] = Object.entries(responses).find(([key]) => key !== 'default')!;
  const parts = (title: string, content: MediaTypes = {}): ReactNode[] =>
    Object.entries(content).map(([type, { schema }]) => (
      <Part key={type} title={`${title} as ${type}`} schema={schema} named={named} />
    ));
  return (
    <Stack gap={4} className={styles.details}>
      <p>
        <Prose text={description} />
      </p>
      {query.length > 0 && <Part title="Query" schema={querySchema} named={named} />}
      {parts('Body', requestBody?.content)}
      {parts(`Answer ${status}`, success.content)}
      {!success.content && <Part title={`Answer ${status}, with no content`} named={named} />}
    </Stack>
  );
}

export function RouteEntry({ entry, named }: { entry: ListedRoute; named: Schemas }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li className={styles.entry}>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <code className={styles.method}>{entry.method}</code>
          <code className={styles.path}>{entry.path}</code>
          <span className="muted">{entry.summary}</span>
        </summary>
        {open && <Details entry={entry} named={named} />}
      </details>
    </li>
  );
}
