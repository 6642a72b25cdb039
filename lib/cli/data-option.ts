import { Option } from 'commander';

/** The installation's data folder, the same for every command that needs it. */
export function dataOption(): Option {
  return new Option('--data <folder>', 'where the database, the files and the models are kept')
    .env('SOTTO_DATA')
    .default('sotto-data');
}
