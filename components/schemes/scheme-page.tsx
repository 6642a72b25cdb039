'use client';

import { Download, FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { readScheme } from '@/lib/formats/scheme-file';
import type { ProjectView } from '@/lib/model/api';
import type { Scheme } from '@/lib/model/scheme';
import { MARGIN_SECONDS, SOUNDS, type StandIn } from '@/lib/model/sound';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { capitalised } from '@/lib/text/words';
import { refresh, request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { useProjectInAddress } from '../projects/project-page';
import { Page } from '../shell/top-bar';
import { Button, LinkButton } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Checkbox, Field, FileButton, Input, Select, TextArea } from '../ui/field';
import { Row, Spacer, Stack } from '../ui/layout';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { useTask } from '../ui/use-task';
import { RuleTable } from './rule-table';
import styles from './scheme.module.css';

const SWITCHES = [
  ['keepCountries', 'Countries stay'],
  ['keepNationalities', 'Nationalities and languages stay'],
  ['markChanges', 'Mark each change, as in {Mary: sensitive data replaced}'],
] as const;

/** The lists are edited as text, so they have empty lines until they are saved. */
function tidied(scheme: Scheme): Scheme {
  const filled = (lines: string[]): string[] => lines.filter((line) => line.trim());
  return { ...scheme, keepNames: filled(scheme.keepNames), keepBeside: filled(scheme.keepBeside) };
}

interface SchemeFieldsProps {
  scheme: Scheme;
  onChange(change: Partial<Scheme>): void;
}

function Exceptions({ scheme, onChange }: SchemeFieldsProps): ReactNode {
  return (
    <div className={styles.pair}>
      <Field label="Names that stay" hint="Public figures and well-known places, one a line.">
        <TextArea
          rows={4}
          value={scheme.keepNames.join('\n')}
          onChange={({ target }) => onChange({ keepNames: target.value.split('\n') })}
        />
      </Field>
      <Field
        label="People who stay"
        hint="Words beside which a name is not proposed, such as Judge. One a line."
      >
        <TextArea
          rows={4}
          value={scheme.keepBeside.join('\n')}
          onChange={({ target }) => onChange({ keepBeside: target.value.split('\n') })}
        />
      </Field>
      <Field label="Places stay above a population of" hint="Leave it empty to propose all places.">
        <Input
          type="number"
          min={0}
          step={1000}
          value={scheme.keepPlacesAbove ?? ''}
          onChange={({ target }) =>
            onChange({ keepPlacesAbove: target.value ? Number(target.value) : undefined })
          }
        />
      </Field>
    </div>
  );
}

function Audio({ scheme, onChange }: SchemeFieldsProps): ReactNode {
  return (
    <div className={styles.pair}>
      <Field
        label="Heard in place of a name"
        hint="A hum keeps its pitch and loudness. A region can choose otherwise."
      >
        <Select
          value={scheme.sound ?? 'hum'}
          onChange={({ target }) => onChange({ sound: target.value as StandIn })}
        >
          {SOUNDS.map((sound) => (
            <option key={sound} value={sound}>
              {capitalised(sound)}
            </option>
          ))}
        </Select>
      </Field>
      <Field
        label="Margin in milliseconds"
        hint="Added on each side of a hidden word’s time in the transcript."
      >
        <Input
          type="number"
          min={0}
          max={2000}
          step={10}
          placeholder={String(MARGIN_SECONDS * 1000)}
          value={scheme.marginSeconds === undefined ? '' : Math.round(scheme.marginSeconds * 1000)}
          onChange={({ target }) =>
            onChange({ marginSeconds: target.value ? Number(target.value) / 1000 : undefined })
          }
        />
      </Field>
    </div>
  );
}

function Editor({
  project,
  saved,
  path,
}: {
  project: ProjectView;
  saved: Scheme;
  path: string;
}): ReactNode {
  const [draft, setDraft] = useState<Scheme>();
  const { busy, error, run } = useTask();
  useLeaveWarning(!!draft);
  const scheme = draft ?? saved;
  const change = (fields: Partial<Scheme>): void => setDraft({ ...scheme, ...fields });
  const mayEdit = project.can.includes('scheme.manage');
  async function save(): Promise<void> {
    await request('PUT', path, tidied(scheme));
    await refresh(path);
    setDraft((current) => (current === draft ? undefined : current));
  }

  return (
    <Stack gap={4}>
      <Row>
        <h1>Scheme</h1>
        <Spacer />
        {mayEdit && (
          <>
            <Select
              aria-label="Start from"
              value=""
              onChange={({ target }) => setDraft(SCHEMES.find(({ name }) => name === target.value))}
            >
              <option value="">Start from…</option>
              {SCHEMES.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
            <FileButton
              accept=".json"
              onFile={(file) =>
                run(async () =>
                  setDraft(await readScheme(file.name, new Uint8Array(await file.arrayBuffer()))),
                )
              }
            >
              <FileUp /> Import…
            </FileButton>
          </>
        )}
        <LinkButton
          download="scheme.json"
          href={`data:application/json,${encodeURIComponent(JSON.stringify(tidied(scheme), null, 2))}`}
        >
          <Download /> Export
        </LinkButton>
        {mayEdit && (
          <Button variant="primary" disabled={!draft || busy} onClick={() => run(save)}>
            {draft ? 'Save the scheme' : 'Saved'}
          </Button>
        )}
      </Row>
      <p className="muted">
        How each category is replaced. What a scheme keeps is not proposed, but whatever someone
        hides is always replaced.{!mayEdit && ' Managers can change it.'}
      </p>
      <Notice tone="error">{error}</Notice>
      <fieldset disabled={!mayEdit}>
        <Stack gap={4}>
          <div className={styles.pair}>
            <Field label="Name">
              <Input
                value={scheme.name}
                onChange={({ target }) => change({ name: target.value })}
              />
            </Field>
            <Field label="Description">
              <TextArea
                rows={2}
                value={scheme.description}
                onChange={({ target }) => change({ description: target.value })}
              />
            </Field>
          </div>
          <RuleTable scheme={scheme} onChange={(categories) => change({ categories })} />
          <Audio scheme={scheme} onChange={change} />
          <Exceptions scheme={scheme} onChange={change} />
          {SWITCHES.map(([field, label]) => (
            <Checkbox
              key={field}
              checked={!!scheme[field]}
              onChange={({ target }) => change({ [field]: target.checked })}
            >
              {label}
            </Checkbox>
          ))}
        </Stack>
      </fieldset>
    </Stack>
  );
}

export function SchemePage(): ReactNode {
  const answer = useProjectInAddress();
  const path = answer.data ? `/projects/${answer.data.id}/scheme` : null;
  const schemeAnswer = useApi<Scheme>(path);
  return (
    <Page project={answer.data}>
      <Loaded from={answer}>
        {(project) => (
          <Loaded from={schemeAnswer}>
            {(saved) => <Editor project={project} saved={saved} path={path!} />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
