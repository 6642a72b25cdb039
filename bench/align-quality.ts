// How well words are timed in public recordings, by transcripts with no times.
// npx tsx bench/align-quality.ts
import path from 'node:path';
import { alignmentCases } from './align-cases';
import { scoreCase } from './align-scoring';
import { benchFolder } from './measure';

const file = path.join(benchFolder(), 'speech.wav');
const rows: Record<string, object> = {};
for (const each of await alignmentCases()) rows[each.name] = await scoreCase(each, file);
console.table(rows);
