import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import useSWRImmutable from 'swr/immutable';
import { listLookUp } from '@/lib/detect/grammar';
import { type ExampleResult, runExamples } from '@/lib/detect/grammar/examples';
import type { Sources } from '@/lib/detect/grammar/findings';
import { EMPTY_PACK, type Pack, shippedPack } from '@/lib/detect/grammar/pack';
import { messageOf } from '@/lib/model/errors';
import { counted } from '@/lib/text/plural';
import type { ApiError } from '../api/client';
import { loadAsset } from '../api/load-asset';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { ConfirmDialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Row, Spacer, Stack } from '../ui/layout';
import { Tabs } from '../ui/tabs';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { useTask } from '../ui/use-task';
import styles from './detection.module.css';
import { ExampleResults, passes } from './example-results';
import { changeDetection, type SettingsProps } from './use-detection';

const TITLES: Record<keyof Pack, string> = {
  rules: 'Grammar',
  lexicon: 'Lexicon',
  suffixes: 'Suffixes',
  examples: 'Examples',
};
const PLACEHOLDERS: Pack = {
  rules:
    'LIST Capital = "<\\\\p{Lu}.*>"r ;\nADD:after-aunt (Sem/Fem) TARGET Capital IF (-1 ("täti")) ;',
  lexicon: '# Class and tags: lemma, lemma stem stem\nN Sem/Plc: Oulu, Lahti Lahti Lahde\nN: täti',
  suffixes:
    '# A word is a stem and one suffix from each line of its class. "-" is none.\nN: - Nom, ssa Ine, sta Ela',
  examples:
    '# Brackets mark what the rules have to find.\ntäti [person Aune] asuu [place Lahdessa].',
};

interface Start extends Pick<Sources, 'lookUp'> {
  shipped: Pack;
}

function tried(
  pack: Pack,
  lookUp: Sources['lookUp'],
): { results: ExampleResult[]; fault?: string } {
  try {
    return { results: runExamples(pack, { lookUp }) };
  } catch (error) {
    return { results: [], fault: messageOf(error) };
  }
}

function Editor({
  project,
  detection,
  readOnly,
  shipped,
  lookUp,
}: SettingsProps & Start): ReactNode {
  const [draft, setDraft] = useState<Pack>();
  const [part, setPart] = useState<keyof Pack>('rules');
  const [resetting, setResetting] = useState(false);
  const saving = useTask();
  const gutter = useRef<HTMLPreElement>(null);
  const pack = draft ?? detection.pack ?? shipped;
  const settled = useDeferredValue(pack);
  const { results, fault } = useMemo(() => tried(settled, lookUp), [settled, lookUp]);

  useLeaveWarning(!!draft);

  async function save(next: Pack | null): Promise<void> {
    await changeDetection(project, { pack: next });
    setDraft((current) => (next && current !== next ? current : undefined));
  }

  return (
    <Stack>
      <p className="muted">
        Constraint Grammar for a language that has no model. Words that end with a tag such as
        Sem/Mal, Sem/Plc or Sem/Date are proposed. The examples run as you type.
      </p>
      <Tabs label="Parts of the rules" tabs={TITLES} current={part} onChange={setPart} />
      <div key={part} className={styles.editor}>
        <pre ref={gutter} aria-hidden>
          {pack[part]
            .split('\n')
            .map((_, at) => at + 1)
            .join('\n')}
        </pre>
        <textarea
          aria-label={TITLES[part]}
          wrap="off"
          spellCheck={false}
          readOnly={readOnly}
          placeholder={PLACEHOLDERS[part]}
          value={pack[part]}
          onChange={({ target }) => setDraft({ ...pack, [part]: target.value })}
          onScroll={({ currentTarget }) => (gutter.current!.scrollTop = currentTarget.scrollTop)}
        />
      </div>
      <Notice tone="error">{fault ?? saving.error}</Notice>
      <Row>
        <strong role="status">
          {!fault &&
            `${results.filter(passes).length} of ${counted(results.length, 'example')} pass`}
        </strong>
        <Spacer />
        {draft && <span className="muted">Not saved</span>}
        {detection.pack && !readOnly && (
          <Button variant="quiet" onClick={() => setResetting(true)}>
            Remove the project’s rules…
          </Button>
        )}
        <Button
          variant="primary"
          disabled={!draft || !!fault || saving.busy}
          onClick={() => saving.run(() => save(pack))}
        >
          Save the rules
        </Button>
      </Row>
      <ExampleResults results={results} />
      {resetting && (
        <ConfirmDialog
          title="Remove the project’s rules?"
          action="Remove"
          onConfirm={() => save(null)}
          onClose={() => setResetting(false)}
        >
          Its grammar, lexicon, suffixes and examples are deleted. Sotto’s own apply again, if it
          has any for this language.
        </ConfirmDialog>
      )}
    </Stack>
  );
}

/** A project's rules start as a copy of those that Sotto has for its language. */
export function PackEditor(props: SettingsProps): ReactNode {
  const { language } = props.project;
  const answer = useSWRImmutable<Start, ApiError>(['pack', language], async () => ({
    shipped: (await shippedPack(language, loadAsset)) ?? EMPTY_PACK,
    lookUp: await listLookUp(language, loadAsset),
  }));
  return <Loaded from={answer}>{(start) => <Editor {...props} {...start} />}</Loaded>;
}
