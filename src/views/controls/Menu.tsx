import { useId, useRef, type ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';
import './menu.css';

export interface MenuItem {
  label: string;
  detail?: string;
  action(): void;
}

const MARGIN = 8;
const WIDEST = 380;

/** A button that opens a list of actions. The platform's popover handles Escape and outside clicks. */
export function Menu({ items, ...button }: ButtonProps & { items: MenuItem[] }): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);

  const placeUnder = (opener: HTMLElement): void => {
    const { right, bottom } = opener.getBoundingClientRect();
    const width = document.documentElement.clientWidth;
    Object.assign(list.current?.style ?? {}, {
      top: `${bottom + 4}px`,
      right: `${Math.max(MARGIN, Math.min(width - right, width - WIDEST - MARGIN))}px`,
      maxWidth: `${Math.min(WIDEST, width - 2 * MARGIN)}px`,
      maxHeight: `${Math.max(120, innerHeight - bottom - 2 * MARGIN)}px`,
    });
  };

  return (
    <>
      <Button {...button} popoverTarget={id} onClick={(event) => placeUnder(event.currentTarget)} />
      <div id={id} ref={list} className="menu card" popover="auto">
        {items.map(({ label, detail, action }) => (
          <button
            key={label}
            type="button"
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={action}
          >
            {label}
            {detail && <small>{detail}</small>}
          </button>
        ))}
      </div>
    </>
  );
}
