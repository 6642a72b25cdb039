// `npm run migration NAME` writes the SQL that leads from the committed schema to the edited one.
// It uses Prisma's schema engine as WebAssembly, which needs neither a download nor a database.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';
import { ROOT } from './run.js';

const SCHEMA = 'prisma/schema.prisma';
const name = process.argv[2];
if (!name || !/^[a-z\d_]+$/.test(name)) throw new Error('Usage: npm run migration some_name');

const wasm = path.join(ROOT, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm');
const glue = /** @type {WebAssembly.ModuleImports & { __wbg_set_wasm: (e: object) => void }} */ (
  /** @type {unknown} */ (engine)
);
const { instance } = await WebAssembly.instantiate(fs.readFileSync(wasm), {
  './schema_engine_bg.js': glue,
});
glue.__wbg_set_wasm(instance.exports);
/** @type {() => void} */ (instance.exports.__wbindgen_start)();

/** @param {string} content */
const schema = (content) => ({
  tag: /** @type {const} */ ('schemaDatamodel'),
  files: [{ path: SCHEMA, content }],
});
/** @param {unknown} value */
const succeed = (value) => async () => ({ ok: true, value, map: () => value });
const about = { provider: 'postgres', adapterName: 'none', errorRegistry: {} };
const connection = {
  ...about,
  queryRaw: succeed({ columnNames: [], columnTypes: [], rows: [] }),
  executeRaw: succeed(0),
  executeScript: succeed(undefined),
  startTransaction: succeed(undefined),
  dispose: succeed(undefined),
};

const edited = fs.readFileSync(path.join(ROOT, SCHEMA), 'utf8');
const committed = spawnSync('git', ['show', `HEAD:${SCHEMA}`], { cwd: ROOT, encoding: 'utf8' });
const differ = await engine.SchemaEngine.new({ datamodels: [[SCHEMA, edited]] }, () => {}, {
  ...about,
  connect: succeed(connection),
  connectToShadowDb: succeed(connection),
});
const { stdout: sql } = await differ.diff({
  from: committed.status === 0 ? schema(committed.stdout) : { tag: 'empty' },
  to: schema(edited),
  script: true,
  exitCode: null,
  filters: { externalTables: [], externalEnums: [] },
});

const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const file = path.join(ROOT, 'prisma/migrations', `${stamp}_${name}`, 'migration.sql');
fs.mkdirSync(path.dirname(file));
fs.writeFileSync(file, sql ?? '');
console.log(`Wrote ${path.relative(ROOT, file)}. Read it before you commit it.`);
