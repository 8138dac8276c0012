import type { ComponentProps, ReactNode } from 'react';
import './controls.css';
import { Icon, type IconName } from './Icon';
import { keepFocus } from './keepFocus';

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: IconName;
  /** The accessible name and tooltip, where the visible text is not enough. */
  label?: string;
  look?: 'primary' | 'quiet';
}

export function Button(props: ButtonProps): ReactNode {
  const { icon, label, look, className, children, onClick, ...rest } = props;
  const classes = ['button', look, !children && 'icon-only', className].filter(Boolean).join(' ');
  return (
    <button
      type="button"
      className={classes}
      aria-label={label}
      title={label}
      {...rest}
      onClick={(event) => {
        // A click with no count came from the keyboard.
        if (event.detail === 0) keepFocus(event.currentTarget);
        onClick?.(event);
      }}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
