import { useListener } from '../sound/listener-context';
import { useTracker } from '../video/tracking/tracker-context';
import { useWorkspace } from '../workspace/context';
import type { Command } from './commands';

export function useRunCommand(): (command: Command) => void {
  const workspace = useWorkspace();
  const tools = { listener: useListener(), tracker: useTracker() };
  return (command) => command.run(workspace, tools);
}
