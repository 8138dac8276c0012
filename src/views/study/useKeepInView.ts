import { useLayoutEffect, useRef, type RefObject } from 'react';

const MARGIN = 36;

/** Scrolls a box, and never the page, so that its last `aria-current` line is in view. */
export function useKeepInView(index: number, run: unknown): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    const line = [...(element?.querySelectorAll<HTMLElement>('[aria-current]') ?? [])].at(-1);
    if (!element || !line) return;
    const lowest = line.offsetTop + line.offsetHeight + MARGIN - element.clientHeight;
    element.scrollTop = Math.max(lowest, Math.min(element.scrollTop, line.offsetTop - MARGIN));
  }, [index, run]);
  return box;
}
