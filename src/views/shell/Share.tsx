import { useState, type ReactNode } from 'react';
import { CALENDAR_IN_LINK, holdsCalendar } from '../../job/document';
import { useIntervals } from '../../store/intervals/state';
import { linkTo } from '../../store/navigation';
import { notify } from '../../store/notices';
import type { Tab } from '../../write/link';
import { whyNoLink } from '../../write/linkFields';
import { CopyButton } from '../controls/CopyButton';
import { onDemand } from '../controls/onDemand';
import { usePopover } from '../controls/usePopover';
import { ErrorBoundary } from './ErrorBoundary';

const Snippets = onDemand(async () => (await import('./ShareSnippets')).ShareSnippets, null);

function shareLink(tab: Tab): string | null {
  const { hash, isWhole } = linkTo(tab);
  const doc = tab === 'intervals' ? useIntervals.getState().doc : undefined;
  if (!isWhole) {
    const instead = doc ? 'Download the result and share the file' : 'Share the text itself';
    notify(`${whyNoLink(doc)} ${instead}.`);
    return null;
  }
  if (tab === 'check') notify('The link names the problem only. Your code stays in this browser.');
  if (doc && holdsCalendar(doc)) notify(CALENDAR_IN_LINK);
  return new URL(hash, location.href).href;
}

/** Copies the link at once, and then offers the other ways to share. */
export function Share({ tab }: { tab: Tab }): ReactNode {
  const { opener, popover } = usePopover();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <CopyButton
        look="quiet"
        icon="link"
        title="Copy a link to this"
        {...(tab !== 'check' && opener)}
        text={() => shareLink(tab)}
      >
        <span className="wide-only">Share</span>
      </CopyButton>
      <div
        {...popover}
        className="share popover card"
        onToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {isOpen && (
          <ErrorBoundary>
            <Snippets tab={tab} />
          </ErrorBoundary>
        )}
      </div>
    </>
  );
}
