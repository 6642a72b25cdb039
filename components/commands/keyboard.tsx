import type { ReactNode } from 'react';
import { Kbd } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { useKeys } from '../ui/keys';
import { COMMANDS, REPEATING } from './commands';
import { useRunCommand } from './use-run-command';
import styles from './commands.module.css';

/** Runs the command that a key stands for. */
export function Keyboard(): ReactNode {
  const run = useRunCommand();
  useKeys((key, event) => {
    for (const [group, commands] of Object.entries(COMMANDS)) {
      const command = commands.find(({ keys }) => keys.includes(key));
      if (!command) continue;
      event.preventDefault();
      if (!event.repeat || REPEATING.includes(group)) run(command);
    }
  });
  return null;
}

export function ShortcutSheet({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={onClose}>
      <div className={styles.sheet}>
        {Object.entries(COMMANDS).map(([group, commands]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commands.map(({ title, keys }) => (
                <div key={title}>
                  <dt>{title}</dt>
                  <dd>
                    <Kbd>{keys[0]}</Kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
