import { type ReactNode, useState } from 'react';
import { Kbd } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Spacer } from '../ui/layout';
import { Picker } from '../ui/picker';
import { COMMANDS } from './commands';
import { useRunCommand } from './use-run-command';

export function Palette({ onClose }: { onClose(): void }): ReactNode {
  const run = useRunCommand();
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/);
  const commands = Object.values(COMMANDS)
    .flat()
    .filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)));
  return (
    <Dialog title="Commands" onClose={onClose}>
      <Picker
        label="Type a command"
        query={query}
        onQuery={setQuery}
        items={commands}
        note={commands.length === 0 && 'No command has these words.'}
        onPick={(command) => {
          onClose();
          run(command);
        }}
      >
        {({ title, keys }) => (
          <>
            {title}
            <Spacer />
            <Kbd>{keys[0]}</Kbd>
          </>
        )}
      </Picker>
    </Dialog>
  );
}
