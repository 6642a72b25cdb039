import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'quiet' | 'danger';
  /** The key that does the same. */
  shortcut?: string;
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return <kbd className={styles.kbd}>{children}</kbd>;
}

export function Button({
  variant,
  shortcut,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={clsx(styles.button, variant && styles[variant], className)}
      aria-keyshortcuts={shortcut}
      {...props}
    >
      {children}
      {shortcut && (
        <span aria-hidden>
          <Kbd>{shortcut}</Kbd>
        </span>
      )}
    </button>
  );
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <Button variant="quiet" className={styles.icon} aria-label={label} title={title} {...props}>
      <Icon />
    </Button>
  );
}

/** A link that looks like a button, as for a download. */
export function LinkButton(props: ComponentProps<'a'>): ReactNode {
  return <a className={styles.button} {...props} />;
}
