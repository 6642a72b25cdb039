import { type ReactNode, useState } from 'react';
import { DEFAULT_SIGN_CONVENTIONS, type SignConventions } from '@/lib/detect/sign-conventions';
import { Field, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { Card } from '../ui/layout';
import styles from './detection.module.css';
import { changeDetection, type SettingsProps } from './use-detection';

const FIELDS: Record<keyof SignConventions, { label: string; hint?: string }> = {
  nameSigns: { label: 'Glosses of name signs' },
  fingerspelling: { label: 'Glosses of fingerspelling' },
  namingSigns: {
    label: 'Signs that serve as names',
    hint: 'Ordinary signs by which someone is known, such as CURLS.',
  },
  mouthingTiers: {
    label: 'Mouthing tiers',
    hint: 'Only those whose names do not say so. What is mouthed with a name is proposed too.',
  },
  translationTiers: {
    label: 'Translation tiers',
    hint: 'Only those whose names do not say so. A spelled or mouthed name is looked for in them.',
  },
};
const KEYS = Object.keys(FIELDS) as (keyof SignConventions)[];

export function SignSettings({ project, detection, readOnly }: SettingsProps): ReactNode {
  const { signs = DEFAULT_SIGN_CONVENTIONS } = detection;
  const [saved, setSaved] = useState(false);
  async function save(fields: Record<string, FormDataEntryValue>): Promise<void> {
    const linesIn = (key: string): string[] =>
      (fields[key] as string)
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    await changeDetection(project, {
      signs: Object.fromEntries(KEYS.map((key) => [key, linesIn(key)])),
    });
    setSaved(true);
  }
  return (
    <Card className={styles.pad} onInput={() => setSaved(false)}>
      <Form
        action="Save the conventions"
        disabled={readOnly}
        aside={saved && <span role="status">Saved</span>}
        onSubmit={save}
      >
        <p className="muted">One a line, in any case. A * stands for anything.</p>
        {KEYS.map((key) => (
          <Field key={key} {...FIELDS[key]}>
            <TextArea
              name={key}
              rows={Math.max(2, signs[key].length)}
              readOnly={readOnly}
              defaultValue={signs[key].join('\n')}
            />
          </Field>
        ))}
      </Form>
    </Card>
  );
}
