import { messageOf } from '@/lib/model/errors';
import { settingsFor } from '@/lib/server/runtime/settings';
import { counted } from '@/lib/text/plural';
import { CHECKS } from './doctor-checks';
import type { Diagnosis } from './doctor-diagnosis';

const LABEL_WIDTH = 9;
const NAME_WIDTH = 13;

function print(name: string, { state, found, advice }: Diagnosis): void {
  console.log(state.padEnd(LABEL_WIDTH) + name.padEnd(NAME_WIDTH) + found);
  if (advice && state !== 'ok') console.log(' '.repeat(LABEL_WIDTH + NAME_WIDTH) + advice);
}

export async function runDoctor(dataFolder: string): Promise<void> {
  let missing = 0;
  function report(name: string, diagnosis: Diagnosis): void {
    print(name, diagnosis);
    if (diagnosis.state === 'missing') missing++;
  }

  let settings;
  try {
    settings = settingsFor(dataFolder, '127.0.0.1', 0);
    report('Settings', { state: 'ok', found: 'No errors' });
  } catch (error) {
    const advice = 'Correct it, and run this again to check the services that the settings name.';
    report('Settings', { state: 'missing', found: messageOf(error), advice });
  }
  for (const { name, advice, examine } of CHECKS) {
    try {
      const diagnosis = await examine({ dataFolder, settings });
      if (diagnosis) report(name, { advice, ...diagnosis });
    } catch (error) {
      // A refused connection to a name with several addresses has a code and no message.
      const found = messageOf(error) || String((error as NodeJS.ErrnoException).code);
      report(name, { state: 'missing', found, advice });
    }
  }

  if (missing === 0) return console.log('\nSotto has all that it needs.');
  console.error(`\n${counted(missing, 'problem')} to mend before Sotto can do all its work.`);
  process.exitCode = 1;
}
