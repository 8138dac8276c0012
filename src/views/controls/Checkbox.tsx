import type { ReactNode } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  role?: 'switch';
  children: ReactNode;
}

export function Checkbox({ checked, onChange, role, children }: CheckboxProps): ReactNode {
  return (
    <label className="labelled">
      <input
        type="checkbox"
        role={role}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
