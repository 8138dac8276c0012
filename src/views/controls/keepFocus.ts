const CONTROLS = ':is(button, select, textarea):not(:disabled, [inert] *, [popover] *)';

/**
 * A button that disables or removes itself would leave the keyboard with no focus. Called as one
 * is pressed, this hands the focus to its nearest neighbour, should that happen.
 */
export function keepFocus(pressed: HTMLElement): void {
  const controls = [...document.querySelectorAll<HTMLElement>(CONTROLS)];
  const row = pressed.parentElement;
  const place = controls.indexOf(pressed);
  requestAnimationFrame(() => {
    if (!document.activeElement?.matches('body, :disabled')) return;
    const distance = (control: HTMLElement): number =>
      Math.abs(controls.indexOf(control) - place) + (row?.contains(control) ? 0 : controls.length);
    const usable = controls.filter((control) => control.isConnected && control.matches(CONTROLS));
    usable.sort((first, second) => distance(first) - distance(second))[0]?.focus();
  });
}
