import { useEffect, type ComponentType, type ReactNode } from 'react';
import type { Tab } from '../../write/link';
import { useTab } from '../../store/navigation';
import { onDemand } from '../controls/onDemand';
import './canvas.css';
import { ErrorBoundary } from './ErrorBoundary';
import { Header, PresentationHeader, TAB_TITLES } from './Header';
import { Notices } from './Notices';
import './present.css';
import './shell.css';
import { UnsavedWarning } from './UnsavedWarning';
import { useFileDrop } from './useFileDrop';

const TAB_CONTENTS: Record<Tab, ComponentType> = {
  strings: onDemand(async () => (await import('../strings/StringsTab')).StringsTab),
  intervals: onDemand(async () => (await import('../intervals/IntervalsTab')).IntervalsTab),
  check: onDemand(async () => (await import('../checker/CheckerTab')).CheckerTab),
};

export function App(): ReactNode {
  const { tab, isPresenting } = useTab();
  const Content = TAB_CONTENTS[tab];
  const isDropping = useFileDrop();
  useEffect(() => {
    document.title = `${TAB_TITLES[tab]} · Isomerge`;
  }, [tab]);

  return (
    <div className={isPresenting ? 'app presenting' : 'app'}>
      {isPresenting ? <PresentationHeader /> : <Header />}
      <main>
        <Notices />
        <UnsavedWarning tab={tab} />
        <ErrorBoundary key={tab}>
          <Content />
        </ErrorBoundary>

        {isDropping && <p className="drop-zone">Drop the file to read its intervals</p>}
      </main>
    </div>
  );
}
