import { useState, type ReactNode } from 'react';
import { usePlayer } from '../../store/player';

interface AnimatedProps {
  index: number;
  subject: unknown;
  layout: unknown;
  children: ReactNode;
}

/**
 * The part of a picture that moves. It animates one step forwards or back, but not a scrub, a jump,
 * or a change of `subject` or `layout`, since no motion explains those. It is a component of its own
 * because it renders twice for each step, and the picture should not.
 */
export function Animated({ index, subject, layout, children }: AnimatedProps): ReactNode {
  const [seen, setSeen] = useState({ index, subject, layout, isAnimated: false });
  const isScrubbed = usePlayer((state) => state.isScrubbed);
  const isSame = seen.subject === subject && seen.layout === layout;
  if (!isSame || seen.index !== index) {
    const isAnimated = isSame && !isScrubbed && Math.abs(seen.index - index) === 1;
    setSeen({ index, subject, layout, isAnimated });
  }
  return <g className={seen.isAnimated ? 'animated' : undefined}>{children}</g>;
}
