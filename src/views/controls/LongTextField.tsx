import { useState, type ReactNode } from 'react';
import { MAX_FIELD_LENGTH } from '../../read/limits';
import { Summary } from './Summary';
import { TextField, type TextFieldProps } from './TextField';

const PREVIEW_LENGTH = 80;

/** A text field that gives way to a summary when text too long for it comes from elsewhere. */
export function LongTextField(props: TextFieldProps & { onClear?(): void }): ReactNode {
  const { onClear, ...field } = props;
  const { label, tone, className, value, onChange } = field;
  // Text that was typed, or filled in by a script, stays in the field however long it is.
  const [typed, setTyped] = useState('');
  if (value.length > MAX_FIELD_LENGTH && value !== typed) {
    return (
      <Summary
        {...{ label, tone, className }}
        size="Long text"
        detail={`${value.slice(0, PREVIEW_LENGTH).toWellFormed()}…`}
        onClear={onClear ?? (() => onChange('', true))}
      />
    );
  }
  return (
    <TextField
      {...field}
      onChange={(text, isInField) => {
        if (isInField) setTyped(text);
        onChange(text, isInField);
      }}
    />
  );
}
