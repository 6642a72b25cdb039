import { useExcerptPlayer } from '../sound/excerpt-player-context';
import { useTracker } from '../video/tracking/tracker-context';
import { useWorkspace } from '../workspace/context';
import type { Command } from './commands';

export function useRunCommand(): (command: Command) => void {
  const workspace = useWorkspace();
  const tools = { player: useExcerptPlayer(), tracker: useTracker() };
  return (command) => command.run(workspace, tools);
}
