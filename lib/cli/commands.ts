import type { Command } from 'commander';

/** Each command declares its options here and imports its work only when it runs. */
export const COMMANDS: ((program: Command) => void)[] = [];
