import { useId, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Role } from '../../engine/sentence';

interface TextFieldProps extends Omit<ComponentProps<'textarea'>, 'onChange' | 'role'> {
  label: string;
  value: string;
  onChange(value: string): void;
  tone?: Role;
  /** The id of the message that says what is wrong, while something is. */
  errorId?: string | false;
  /** Whether Enter starts a new line. */
  multiline?: boolean;
}

/** Longer text is wrapped: browsers redraw the whole of a line, however little of it is in sight. */
const LONGEST_LINE = 500;

/** A textarea even for one line, since an input would turn pasted line breaks into spaces. */
export function TextField({
  label,
  value,
  onChange,
  tone,
  errorId,
  multiline,
  className = '',
  ...rest
}: TextFieldProps): ReactNode {
  const ownId = useId();
  const id = rest.id ?? ownId;
  const hasLines = value.includes('\n');
  const wraps = !hasLines && value.length > LONGEST_LINE;
  const field = useRef<HTMLTextAreaElement>(null);
  // React would also copy the value into the element's content on each key, doubling the cost.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== value) field.current.value = value;
  });

  return (
    <div className={`field ${className}`} data-role={tone}>
      <label className="caption" htmlFor={id}>
        {label}
      </label>
      <textarea
        {...rest}
        id={id}
        ref={field}
        rows={hasLines || wraps ? 3 : 1}
        wrap={wraps ? 'soft' : 'off'}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        aria-invalid={Boolean(errorId)}
        aria-describedby={errorId || undefined}
        // Dictated or composed text can arrive as several events, and Undo must not count each.
        onInput={({ currentTarget }) =>
          currentTarget.value !== value && onChange(currentTarget.value)
        }
        onKeyDown={(event) => {
          const { key, shiftKey, nativeEvent } = event;
          if (key === 'Enter' && !multiline && !shiftKey && !nativeEvent.isComposing)
            event.preventDefault();
        }}
      />
    </div>
  );
}
