import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { useShortcuts } from '../hooks/useShortcuts';
import { KeysDialog } from './KeysDialog';

export function Help(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // Speech input can type a lone character by accident, so the one such shortcut can be turned off.
  const [opensByKey, setOpensByKey] = useState(true);
  useShortcuts(({ key }) => (key === '?' && opensByKey ? () => setOpen(true) : undefined));

  return (
    <>
      <Button look="quiet" icon="help" label="Help and keys" onClick={() => setOpen(true)} />
      {isOpen && <KeysDialog {...{ opensByKey, setOpensByKey }} onClose={() => setOpen(false)} />}
    </>
  );
}
