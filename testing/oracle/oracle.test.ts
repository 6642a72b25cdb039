import fc from 'fast-check';
import { test } from 'vitest';
import { history } from './histories';
import { LocalWorld } from './local-world';
import { play } from './play';

const numRuns = Number(process.env.SOTTO_ORACLE_RUNS ?? 40);

test(
  'after any history, the files hide what the model hides and nothing else, as previewed',
  { timeout: numRuns * 5000 },
  async () => {
    const property = fc.asyncProperty(history, async (actions) => {
      const world = await LocalWorld.open();
      await play(world, actions).finally(() => world.close());
    });
    await fc.assert(property, { numRuns });
  },
);
