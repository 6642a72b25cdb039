// espeak-ng tells how words are pronounced. It is under the GPL, and runs as a program of its own.
import { spawn } from 'node:child_process';
import { languageFor } from '@/lib/languages';
import { packagePath } from '@/lib/system/package-root';

/** The system's program speaks each word even when it is quiet, so it is told to speak fast. */
const SYSTEM = ['espeak-ng', '-q', '--ipa', '--sep=_', '-b', '1', '-s', '449', '-v'];
const PACKAGED = [process.execPath, packagePath('bin/pronounce.js')];

/** The program's lines, none if it failed, and undefined if it is not installed. */
function linesFrom(command: readonly string[], input: string): Promise<string[] | undefined> {
  return new Promise((resolve) => {
    const child = spawn(command[0]!, command.slice(1), { stdio: ['pipe', 'pipe', 'ignore'] });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    // Without the voice, it ends before it has read its input.
    child.stdin.on('error', () => {}).end(input);
    child.on('error', () => resolve(undefined));
    child.on('close', (code) => resolve(code === 0 ? output.split(/\r?\n/).slice(0, -1) : []));
  });
}

/** The voices to try for a tag: `en` is en-us and then en, and `fin` is fi. */
function voicesFor(tag: string): string[] {
  try {
    const locale = new Intl.Locale(tag);
    if (!locale.language || locale.language === 'und') return [];
    const { language, region } = locale.maximize();
    if (!region) return [language];
    return [
      languageFor(language).voiceIn?.(region) ?? `${language}-${region}`.toLowerCase(),
      language,
    ];
  } catch {
    return [];
  }
}

/** The IPA of each word, or undefined for a language that has no voice. Words hold no line break. */
export async function pronounce(
  words: readonly string[],
  language: string,
): Promise<string[] | undefined> {
  const input = words.map((word) => `${word}\n`).join('');
  for (const voice of voicesFor(language)) {
    const lines =
      (await linesFrom([...SYSTEM, voice], input)) ??
      (await linesFrom([...PACKAGED, voice], input));
    if (lines?.length === words.length) return lines;
  }
  return undefined;
}
