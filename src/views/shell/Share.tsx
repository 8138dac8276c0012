import { useState, type ReactNode } from 'react';
import { withCommas } from '../../engine/sentence';
import { CALENDAR_IN_LINK, holdsCalendar } from '../../job/document';
import { MAX_LINK_LENGTH } from '../../read/limits';
import { useIntervals } from '../../store/intervals/state';
import { linkTo } from '../../store/navigation';
import { notify } from '../../store/notices';
import type { Tab } from '../../write/link';
import { CopyButton } from '../controls/CopyButton';
import { usePopover } from '../controls/usePopover';
import { ShareSnippets } from './ShareSnippets';

function shareLink(tab: Tab): string | null {
  const { hash, isWhole } = linkTo(tab);
  if (!isWhole) {
    const instead =
      tab === 'intervals' ? 'Download the result and share the file' : 'Share the text itself';
    notify(
      `This input is too large for a link, which holds ${withCommas(MAX_LINK_LENGTH)} characters. ${instead}.`,
    );
    return null;
  }
  if (tab === 'check') notify('The link names the problem only. Your code stays in this browser.');
  if (tab === 'intervals' && holdsCalendar(useIntervals.getState().doc)) notify(CALENDAR_IN_LINK);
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
        {isOpen && <ShareSnippets tab={tab} />}
      </div>
    </>
  );
}
