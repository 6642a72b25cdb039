import type { Command } from 'commander';
import { dataOption } from './data-option';
import type { AddOptions, ModelOptions } from './models-run';

export function modelsCommand(program: Command): void {
  const models = program.command('models').description('install other models for finding names');
  models
    .command('add')
    .description('install a token-classification model in ONNX form')
    .argument('<source>', 'a folder, or OWNER/MODEL on the Hugging Face hub')
    .option('--name <name>', 'what projects call it (default: the last part of the source)')
    .option('--revision <revision>', 'a branch, tag or commit on the hub', 'main')
    .addOption(dataOption())
    .action(async (source: string, options: AddOptions) => {
      await (await import('./models-run')).addModel(source, options);
    });
  models
    .command('list')
    .description('list the installed models')
    .addOption(dataOption())
    .action(async (options: ModelOptions) => {
      await (await import('./models-run')).listModels(options);
    });
  models
    .command('remove')
    .description('remove an installed model')
    .argument('<name>')
    .addOption(dataOption())
    .action(async (name: string, options: ModelOptions) => {
      await (await import('./models-run')).removeModel(name, options);
    });
}
