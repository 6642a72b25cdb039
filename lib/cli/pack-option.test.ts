import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sotto } from '@/testing/cli';

function detectWith(rules: string) {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, 'rules.cg3'), `\ufeff${rules}`);
  fs.writeFileSync(path.join(folder, 'talk.txt'), 'mun siessá lea dáppe');
  return sotto('detect', path.join(folder, 'talk.txt'), '--lang', 'sme', '--pack', folder);
}

test('sotto detect runs a pack from a folder', () => {
  expect(detectWith('ADD:here (Sem/Plc) ("<dáppe>") ;').stdout).toMatch(
    /\tplace\t.*\tdáppe\t.*“here”/,
  );
});

test('a rule that is not supported is refused with its line', () => {
  const { status, stderr } = detectWith('\r\nSELECT (N) IF (1 (A) LINK 1 (B)) ;');
  expect(status).toBe(1);
  expect(stderr).toContain('rules.cg3: Line 2:');
});
