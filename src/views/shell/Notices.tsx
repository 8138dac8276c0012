import type { ReactNode } from 'react';
import { notify, useNotices } from '../../store/notices';
import { Button } from '../controls/Button';

export function Notices(): ReactNode {
  const { notices } = useNotices();
  // The region is always there, since one that arrives with its text is often not announced.
  return (
    <div aria-live="polite">
      {notices.length > 0 && (
        <div className="notices card">
          <p role="status">{notices.join(' ')}</p>
          <Button
            className="push"
            look="quiet"
            icon="close"
            label="Dismiss"
            onClick={() => notify()}
          />
        </div>
      )}
    </div>
  );
}
