// The pages and their workers get this for `zod`: see next.config.js. Zod would otherwise try to
// build its parsers from text, which the content security policy refuses and reports.
import { config } from 'zod/v4';

config({ jitless: true });

export * from 'zod/v4';
