import type { Command } from 'commander';
import type { AgreementOptions } from './agreement-run';

export function agreementCommand(program: Command): void {
  program
    .command('agreement')
    .description('measure how far annotators agree')
    .argument('<file>', 'JSON: {"documents":[{"id","text","annotators":{"NAME":[…]}}]}')
    .option('--json', 'print every figure as JSON')
    .option('--html <file>', 'also write the report as one page')
    .option('--csv <file>', 'also write every figure as a row of a table')
    .option('--independent', 'state that the annotators worked apart, and without proposals')
    .action(async (file: string, options: AgreementOptions) => {
      await (await import('./agreement-run')).runAgreement(file, options);
    });
}
