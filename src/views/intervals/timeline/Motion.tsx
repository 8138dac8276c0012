import { useState, type ReactNode } from 'react';
import type { Frame } from './frame';

/** Lets its children glide when only the step has changed. Under a drag or a zoom they keep up. */
export function Motion({
  frame: { scene, plot },
  index,
  children,
}: {
  frame: Frame;
  index: number;
  children: ReactNode;
}): ReactNode {
  const [seen, setSeen] = useState({ scene, plot, index, glides: false });
  if (seen.scene !== scene || seen.plot !== plot || seen.index !== index) {
    // A jump of several steps has no one motion to show.
    const glides = seen.scene === scene && seen.plot === plot && Math.abs(seen.index - index) === 1;
    setSeen({ scene, plot, index, glides });
  }
  return <g className={seen.glides ? 'glides' : undefined}>{children}</g>;
}
