// Compiles the aligner's WebAssembly. A test fails if the result is older than its source.
import fs from 'node:fs';
import loadWabt from 'wabt';
import { packagePath } from '@/lib/system/package-root';

const source = fs.readFileSync(packagePath('lib/align/kernels.wat'), 'utf8');
const { buffer } = (await loadWabt()).parseWat('kernels.wat', source).toBinary({});
fs.writeFileSync(packagePath('public/aligner/kernels.wasm'), buffer);
