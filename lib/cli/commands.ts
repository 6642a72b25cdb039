import type { Command } from 'commander';
import { serveCommand } from './serve';

/** Each command declares its options here and imports its work only when it runs. */
export const COMMANDS: ((program: Command) => void)[] = [serveCommand];
