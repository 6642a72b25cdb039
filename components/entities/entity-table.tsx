import type { ReactNode } from 'react';
import { groupBy } from '@/lib/model/group-by';
import { labelWord } from '@/lib/pseudonyms/labels';
import { CommitInput } from '../ui/field';
import { useWorkspace } from '../workspace/context';
import { step } from '../workspace/navigation';
import styles from './entity-table.module.css';

/** Who and what is hidden in this document, and what will stand in its place. */
export function EntityTable(): ReactNode {
  const workspace = useWorkspace();
  const { view, state, session, project } = workspace;
  const entities = groupBy(view.plan.spans, ({ entity }) => entity.id);
  return (
    <>
      <ul>
        {Array.from(entities, ([id, spans]) => {
          const { name, category } = spans[0]!.entity;
          return (
            <li key={id} className={styles.entity} data-category={category}>
              <button
                className={styles.name}
                title="Go to the next mention"
                onClick={() => step(workspace, spans, 1)}
              >
                {name}
              </button>
              <span className="muted small">{spans.length}×</span>
              <CommitInput
                aria-label={`Replacement for ${name}`}
                placeholder={`${labelWord(category)}#…`}
                value={state.work.replacements.get(id) ?? ''}
                readOnly={!project.can.includes('entity.write')}
                onCommit={(text) => session.setReplacement(id, text.trim())}
              />
            </li>
          );
        })}
      </ul>
      <p className="muted small">
        The export numbers them across the project, unless you type a replacement.
      </p>
    </>
  );
}
