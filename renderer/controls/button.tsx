import './controls.css';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

type NativeProps = Omit<ComponentProps<'button'>, 'className'>;

export function Button({
  icon: Icon,
  primary = false,
  danger = false,
  children,
  ...native
}: NativeProps & { icon?: LucideIcon; primary?: boolean; danger?: boolean }): ReactNode {
  return (
    <button
      type="button"
      className={primary ? 'button primary' : 'button'}
      data-danger={danger || undefined}
      {...native}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...native
}: NativeProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...native}>
      <Icon />
    </button>
  );
}
