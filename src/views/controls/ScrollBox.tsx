import type { ComponentProps, ReactNode } from 'react';

/** A box that scrolls. It takes the focus, and then the arrow keys scroll it and do not move the player. */
export function ScrollBox({ label, ...box }: ComponentProps<'div'> & { label: string }): ReactNode {
  return <div tabIndex={0} role="group" aria-label={label} data-scrolls {...box} />;
}
