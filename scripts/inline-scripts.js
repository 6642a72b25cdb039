import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const FOLDER = '_next/static/inline';
/** Next escapes `<` in what it writes into a script. */
const INLINE_SCRIPT = /<script((?: id="[^"]*")?)>(.*?)<\/script>/gs;

/**
 * Moves the scripts that Next writes into its pages to files, so that the content security policy
 * need not allow any inline script.
 * @param {string} out The folder of the built pages.
 */
export function moveInlineScripts(out) {
  fs.mkdirSync(path.join(out, FOLDER), { recursive: true });
  /** @type {(tag: string, id: string, code: string) => string} */
  const move = (_tag, id, code) => {
    const file = `${FOLDER}/${createHash('sha256').update(code).digest('hex').slice(0, 16)}.js`;
    fs.writeFileSync(path.join(out, file), code);
    return `<script${id} src="/${file}"></script>`;
  };
  const files = fs.readdirSync(out, { recursive: true, encoding: 'utf8' });
  for (const page of files.filter((name) => name.endsWith('.html'))) {
    const file = path.join(out, page);
    // A page's data comes in a row of scripts, which can be one request.
    const joined = fs.readFileSync(file, 'utf8').replaceAll(')</script><script>', ');');
    fs.writeFileSync(file, joined.replace(INLINE_SCRIPT, move));
  }
}
