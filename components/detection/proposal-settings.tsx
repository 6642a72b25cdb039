import type { ReactNode } from 'react';
import { DEFAULT_EAGERNESS, EAGERNESS, type Eagerness } from '@/lib/detect/eagerness';
import { useApi } from '../api/client';
import { Notice } from '../ui/feedback';
import { Field, Select } from '../ui/field';
import { Card, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import styles from './detection.module.css';
import { changeDetection, type SettingsProps } from './use-detection';

const DESCRIPTIONS: Record<Eagerness, string> = {
  careful: 'Careful: fewer wrong proposals, and more missed names',
  balanced: 'Balanced',
  eager: 'Eager: fewer missed names, and more to dismiss',
};

export function ProposalSettings({ project, detection, readOnly }: SettingsProps): ReactNode {
  const { eagerness = DEFAULT_EAGERNESS, model } = detection;
  const installed = useApi<{ items: { name: string }[] }>('/models').data?.items ?? [];
  const models = new Set([...installed.map(({ name }) => name), ...(model ? [model] : [])]);
  const { error, run } = useTask();
  return (
    <Card className={styles.pad}>
      <Stack gap={4}>
        <Field label="Eagerness" hint="A missed name costs far more than a wrong proposal.">
          <Select
            value={eagerness}
            disabled={readOnly}
            onChange={({ target }) =>
              run(() => changeDetection(project, { eagerness: target.value }))
            }
          >
            {EAGERNESS.map((each) => (
              <option key={each} value={each}>
                {DESCRIPTIONS[each]}
              </option>
            ))}
          </Select>
        </Field>
        <Field
          label="Model"
          hint="Whoever runs the server installs others with “sotto models add”."
        >
          <Select
            value={model ?? ''}
            disabled={readOnly}
            onChange={({ target }) =>
              run(() => changeDetection(project, { model: target.value || null }))
            }
          >
            <option value="">Sotto’s own</option>
            {Array.from(models, (name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
        <Notice tone="error">{error}</Notice>
      </Stack>
    </Card>
  );
}
