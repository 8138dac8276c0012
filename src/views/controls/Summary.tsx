import type { ReactNode } from 'react';
import type { Role } from '../../engine/sentence';
import { Button } from './Button';

interface SummaryProps {
  label: string;
  tone?: Role;
  className?: string;
  size: string;
  detail?: string;
  onClear(): void;
}

/** Stands in for a field whose content is too large to edit. */
export function Summary(props: SummaryProps): ReactNode {
  const { label, tone, className = '', size, detail, onClear } = props;
  return (
    <div
      className={`field ${className}`}
      data-role={tone}
      role="group"
      aria-label={`Summary of ${label}`}
    >
      <span className="caption">{label}</span>
      <div className="field-box summary">
        <span>
          <strong>{size}</strong> <bdi className="muted">{detail}</bdi>
        </span>
        <Button look="quiet" title="Empty this, to type or paste something else" onClick={onClear}>
          Clear
        </Button>
      </div>
    </div>
  );
}
