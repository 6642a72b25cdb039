import { buildCore } from '../scripts/build-steps.js';

/** Builds the command and the database's client once for a whole run, before any test loads them. */
export default async function build() {
  await buildCore();
}
