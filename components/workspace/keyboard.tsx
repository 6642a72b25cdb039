import { Keyboard as KeyboardIcon } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { IconButton, Kbd } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { useKeys } from '../ui/keys';
import { useWorkspace } from './context';
import { SHORTCUTS } from './shortcuts';
import styles from './workspace.module.css';

const MAX_KEYS_LISTED = 2;

function KeyList({ keys }: { keys: string[] }): ReactNode {
  const isRun = keys.length > MAX_KEYS_LISTED;
  return (isRun ? [keys[0]!, keys.at(-1)!] : keys).map((key, at) => (
    <Fragment key={key}>
      {at > 0 && (isRun ? ' … ' : ' ')}
      <Kbd>{key}</Kbd>
    </Fragment>
  ));
}

/** Listens to the workspace's keys, and shows the sheet that lists them. */
export function Keyboard(): ReactNode {
  const workspace = useWorkspace();
  const [showing, setShowing] = useState(false);

  useKeys((key, event) => {
    if (key === '?') return setShowing(true);
    const shortcut = Object.values(SHORTCUTS)
      .flat()
      .find(({ keys }) => keys.includes(key));
    if (!shortcut) return;
    event.preventDefault();
    if (shortcut.repeats || !event.repeat) shortcut.run(workspace, shortcut.keys.indexOf(key));
  });

  return (
    <>
      <IconButton
        icon={KeyboardIcon}
        label="Keyboard shortcuts"
        shortcut="?"
        onClick={() => setShowing(true)}
      />
      {showing && (
        <Dialog title="Keyboard shortcuts" wide onClose={() => setShowing(false)}>
          <div className={styles.shortcuts}>
            {Object.entries(SHORTCUTS).map(([group, shortcuts]) => (
              <section key={group}>
                <h3 className={styles.heading}>{group}</h3>
                <dl>
                  {shortcuts.map(({ keys, does }) => (
                    <div key={does}>
                      <dt>{does}</dt>
                      <dd>
                        <KeyList keys={keys} />
                      </dd>
                    </div>
                  ))}
                </dl>
              </section>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
