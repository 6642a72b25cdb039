import type { ReactNode } from 'react';
import type { JsonSchema } from '@/lib/model/openapi';
import { Prose } from './prose';
import styles from './reference.module.css';
import { limitsOf, objectsIn, type Schemas, typeOf } from './schema-words';

/** The fields of a schema, and theirs within them. */
export function Fields({ schema, named }: { schema: JsonSchema; named: Schemas }): ReactNode {
  const objects = objectsIn(schema, named);
  return objects.map(({ properties, required = [] }, at) => (
    <ul key={at} className={styles.fields}>
      {objects.length > 1 && <li className="muted small">{at === 0 ? 'Either' : 'Or'}</li>}
      {Object.entries(properties as Schemas).map(([name, field]) => (
        <li key={name}>
          <code className={styles.name}>{name}</code>{' '}
          <span className="muted small">
            {[
              typeOf(field),
              ...(required.includes(name) ? [] : ['optional']),
              ...limitsOf(field),
            ].join(', ')}
          </span>
          {field.description && (
            <p>
              <Prose text={field.description} />
            </p>
          )}
          <Fields schema={field} named={named} />
        </li>
      ))}
    </ul>
  ));
}
