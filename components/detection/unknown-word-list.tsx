import { type ReactNode, useState } from 'react';
import type { UnknownWord } from '@/lib/detect/unknown-words';
import type { ProjectView } from '@/lib/model/api';
import { CATEGORIES, type Category } from '@/lib/model/category';
import { counted } from '@/lib/text/plural';
import { Button } from '../ui/button';
import { CategoryButtons } from '../ui/chip';
import { EmptyState, Notice, Progress } from '../ui/feedback';
import { CATEGORY_KEYS, useKeys } from '../ui/keys';
import { Card, Row, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import styles from './detection.module.css';
import { useNameList } from './use-detection';
import { useUnknownWords } from './use-unknown-words';

/** A screenful. The next words move up as these are decided. */
const WORDS_SHOWN = 15;

function Queue({ project, words }: { project: ProjectView; words: UnknownWord[] }): ReactNode {
  const { change } = useNameList(project);
  const { error, run } = useTask();
  /** The words of each step so far, so that it can be undone. */
  const [steps, setSteps] = useState<string[][]>([]);
  const [at, setAt] = useState(0);
  const decided = new Set(steps.flat());
  const open = words.filter(({ word }) => !decided.has(word));
  const shown = open.slice(0, WORDS_SHOWN);
  const current = shown[Math.min(at, shown.length - 1)];

  function decide(chosen: readonly UnknownWord[], category: Category | null): void {
    const step = chosen.map(({ word }) => word);
    setSteps([...steps, step]);
    run(() =>
      change({ add: step.map((name) => ({ name, category })) }).catch((failure: unknown) => {
        setSteps((all) => all.filter((each) => each !== step));
        throw failure;
      }),
    );
  }
  function undo(): void {
    const step = steps.at(-1);
    if (step)
      run(() =>
        change({ remove: step }).then(() => setSteps((all) => all.filter((each) => each !== step))),
      );
  }
  useKeys((key, event) => {
    const category = CATEGORIES[CATEGORY_KEYS.indexOf(key)];
    if (key === '↓' || key === '↑')
      setAt(Math.max(0, Math.min(shown.length - 1, at + (key === '↓' ? 1 : -1))));
    else if (event.repeat) return;
    else if (key === 'Ctrl+Z') undo();
    else if (current && (category || key === 'K')) decide([current], category ?? null);
    else if (current && key === 'Shift+K') decide(shown, null);
    else return;
    event.preventDefault();
  });

  return (
    <Stack>
      <Row>
        <strong role="status">{counted(open.length, 'word')} to go</strong>
        <Spacer />
        <Button variant="quiet" disabled={steps.length === 0} onClick={undo}>
          Undo
        </Button>
        <Button shortcut="K" disabled={!current} onClick={() => decide([current!], null)}>
          Not a name
        </Button>
        <Button shortcut="Shift+K" disabled={!current} onClick={() => decide(shown, null)}>
          None of these
        </Button>
      </Row>
      {current && (
        <CategoryButtons
          label="Put on the list as"
          onChoose={(category) => decide([current], category)}
        />
      )}
      <Notice tone="error">{error}</Notice>
      <Card className={styles.words}>
        {!current && (
          <EmptyState title="No unrecognised word is left">
            Names that you listed are now proposed in every document.
          </EmptyState>
        )}
        {shown.map((entry, place) => (
          <button key={entry.word} aria-pressed={entry === current} onClick={() => setAt(place)}>
            <strong>{entry.word}</strong>
            <span className="muted">{entry.count}×</span>
            <span className="muted">
              {entry.examples
                .slice(0, entry === current ? undefined : 1)
                .map(({ before, after }, example) => (
                  <span key={example} className={styles.example}>
                    {before}
                    <b>{entry.word}</b>
                    {after}
                  </span>
                ))}
            </span>
          </button>
        ))}
      </Card>
    </Stack>
  );
}

/** The capitalised words that nothing recognised, to be worked through by frequency. */
export function UnknownWordList({ project }: { project: ProjectView }): ReactNode {
  const { progress, words, error } = useUnknownWords(project.id);
  return (
    <Stack>
      <p className="muted">
        Capitalised words that nothing proposed and nobody decided, the most frequent first. Give
        each name its category, and it is proposed everywhere.
      </p>
      <Notice tone="error">{error}</Notice>
      {words ? (
        <Queue project={project} words={words} />
      ) : (
        !error && <Progress value={progress} label="Reading the documents" />
      )}
    </Stack>
  );
}
