import clsx from 'clsx';
import {
  cloneElement,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useId,
  useRef,
} from 'react';
import { Button } from './button';
import styles from './field.module.css';

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input className={clsx(styles.control, className)} {...props} />;
}

export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return <select className={clsx(styles.control, className)} {...props} />;
}

/** An input whose value counts once the user presses Enter or leaves it. Escape puts it back. */
export function CommitInput({
  value,
  onCommit,
  ...props
}: ComponentProps<'input'> & { value: string; onCommit(value: string): void }): ReactNode {
  return (
    <Input
      key={value}
      defaultValue={value}
      onBlur={({ currentTarget: input }) => {
        const typed = input.value;
        input.value = value;
        if (typed !== value) onCommit(typed);
      }}
      onKeyDown={({ key, currentTarget: input }) => {
        if (key === 'Escape') input.value = value;
        if (key === 'Escape' || key === 'Enter') input.blur();
      }}
      {...props}
    />
  );
}

interface FieldProps {
  label: string;
  hint?: string;
  children: ReactElement<{ id?: string; 'aria-describedby'?: string }>;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {cloneElement(children, { id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <span id={`${id}-hint`} className="muted small">
          {hint}
        </span>
      )}
    </div>
  );
}

export function Checkbox({ children, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...props} />
      <span>{children}</span>
    </label>
  );
}

export function TextArea(props: ComponentProps<'textarea'>): ReactNode {
  return <textarea className={clsx(styles.control, styles.area)} spellCheck={false} {...props} />;
}

/** A button that asks for a file. */
export function FileButton({
  accept,
  onFile,
  children,
}: {
  accept: string;
  onFile(file: File): void;
  children: ReactNode;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current!.click()}>{children}</Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) onFile(file);
          currentTarget.value = '';
        }}
      />
    </>
  );
}
