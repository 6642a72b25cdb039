import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '@/lib/system/package-root';
import { run } from './measure';

/** Fails to compile if the types have fallen back on `any`. */
const TYPE_CHECKS = `
import * as sotto from 'sotto';
import { agreementInputSchema, measureAgreement } from 'sotto/agreement';
import { humStream } from 'sotto/hum';

const spans = [{ start: 0, end: 3, category: 'person' }];
const documents = [{ id: 'a', text: 'Ann sings', annotators: { A: spans, B: spans } }];
console.log(measureAgreement(agreementInputSchema.parse({ documents })).nominalAlpha);
console.log(sotto.humStream === humStream);
// @ts-expect-error
export const noText = (input: sotto.AgreementInput): number => input.documents[0]!.text;
// @ts-expect-error
export const noEncoding = () => humStream([], { sampleRate: 1, channels: 1, encoding: 'x' }, []);
`;

export const EXAMPLE_OUTPUT = 'We met Name#1 in Place#1.\n1\ntrue\n';

/** Compiles the manual's example strictly in a project that has Sotto, and gives what it prints. */
export function runLibraryExample(project: string): string {
  const manual = fs.readFileSync(packagePath('docs/package.md'), 'utf8');
  const example = /^```ts\n(.*?)^```/ms.exec(manual)![1]!;
  fs.writeFileSync(path.join(project, 'example.mts'), example + TYPE_CHECKS);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    skipDefaultLibCheck: true,
  };
  const config = JSON.stringify({ compilerOptions, files: ['example.mts'] });
  fs.writeFileSync(path.join(project, 'tsconfig.json'), config);
  run(process.execPath, packagePath('node_modules/typescript/bin/tsc'), '--project', project);
  return run(process.execPath, path.join(project, 'example.mjs')).stdout;
}
