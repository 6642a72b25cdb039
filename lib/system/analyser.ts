import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Analysis } from '@/lib/detect/grammar/lexicon';
import { formsOf } from '@/lib/detect/grammar/sentences';
import { InputError } from '@/lib/model/errors';
import type { Segment } from '@/lib/model/segment';

const TIMEOUT_MS = 120_000;
const MAX_OUTPUT_BYTES = 512 * 1024 * 1024;

/** The HFST transducer for a language in the folder that `SOTTO_ANALYSERS` names, if there is one. */
export function analyserFor(language: string): string | undefined {
  const folder = process.env.SOTTO_ANALYSERS;
  if (!folder) return undefined;
  return ['hfstol', 'hfst']
    .map((ending) => path.resolve(folder, `${language}.${ending}`))
    .find(existsSync);
}

/** `чужны+V+Ind`, without flag diacritics. Of a compound, the last part carries the tags. */
function analysisOf(answer: string): Analysis | undefined {
  const parts = answer
    .replace(/@[A-Z]\.[^@]*@/g, '')
    .split('#')
    .map((part) => part.split('+'));
  const tags = parts.at(-1)!.slice(1);
  if (tags.length === 0 || tags.includes('?')) return undefined;
  return { lemma: parts.map(([lemma]) => lemma).join(''), tags };
}

/** Looks word forms up with `hfst-lookup`. A capitalised form is tried in lower case too. */
export async function analyse(
  transducer: string,
  forms: readonly string[],
): Promise<[string, Analysis[]][]> {
  const spellings = (form: string): string[] => [...new Set([form, form.toLowerCase()])];
  const running = promisify(execFile)('hfst-lookup', ['--quiet', '--pipe-mode', transducer], {
    timeout: TIMEOUT_MS,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  // An error on stdin is ignored: if the program cannot start, the promise below says why.
  running.child.stdin!.on('error', () => {}).end(forms.flatMap(spellings).join('\n') + '\n');
  const { stdout } = await running.catch((error: NodeJS.ErrnoException & { stderr?: string }) => {
    const cause =
      error.code === 'ENOENT'
        ? 'hfst-lookup is not installed.'
        : error.stderr?.trim() || 'it took too long.';
    throw new InputError(
      `The analyser ${path.basename(transducer)} failed: ${cause.replaceAll(transducer, path.basename(transducer))}`,
    );
  });

  const answers = new Map<string, Analysis[]>();
  for (const [form, answer] of stdout.split('\n').map((line) => line.split('\t'))) {
    const analysis = answer && analysisOf(answer);
    if (analysis) answers.set(form!, [...(answers.get(form!) ?? []), analysis]);
  }
  return forms
    .map((form): [string, Analysis[]] => [
      form,
      spellings(form).flatMap((each) => answers.get(each) ?? []),
    ])
    .filter(([, analyses]) => analyses.length > 0);
}

/** The analyses of a document's words, if the language has an analyser. */
export async function analysesOf(
  language: string,
  segments: readonly Segment[],
): Promise<[string, Analysis[]][] | undefined> {
  const transducer = analyserFor(language);
  return transducer ? analyse(transducer, formsOf(segments)) : undefined;
}
