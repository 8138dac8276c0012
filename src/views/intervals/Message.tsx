import type { ReactNode } from 'react';
import type { InputLane } from '../../engine/intervals/picture';
import type { QuickFix } from '../../read/errors';
import { applyFix } from '../../store/intervals/input';
import { Button } from '../controls/Button';

interface MessageProps {
  message: string;
  fixes: QuickFix[];
  id?: string;
  role: 'alert' | 'status';
  /** Which input it is about. */
  subject?: string;
  field: InputLane;
  children?: ReactNode;
}

export function Message(props: MessageProps): ReactNode {
  const { id, role, subject, field, message, fixes, children } = props;
  return (
    <div id={id} className="message row" role={role}>
      <span>
        {subject && <strong>{subject} </strong>}
        {message}
      </span>
      {fixes.map((fix) => (
        <Button key={fix.label} onClick={() => applyFix(field, fix)}>
          {fix.label}
        </Button>
      ))}
      {children}
    </div>
  );
}
