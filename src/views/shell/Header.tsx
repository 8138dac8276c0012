import type { MouseEvent, ReactNode } from 'react';
import { TABS, type Tab } from '../../write/link';
import { isOwnData } from '../../job/job';
import { INTERVAL_EXAMPLES, STRING_EXAMPLES, type Example } from '../../store/examples';
import { useIntervals, useJob } from '../../store/intervals/state';
import { setPresenting, showTab, useTab } from '../../store/navigation';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { useShortcuts } from '../hooks/useShortcuts';
import { Help } from './Help';
import { Share } from './Share';

export const TAB_TITLES: Record<Tab, string> = {
  strings: 'Strings',
  intervals: 'Intervals',
  check: 'Check my code',
};

const EXAMPLES: Partial<Record<Tab, Example[]>> = {
  strings: STRING_EXAMPLES,
  intervals: INTERVAL_EXAMPLES,
};

/** The tab's problem, in one line. */
function useQuestion(tab: Tab): string {
  const { question, second } = useIntervals(({ settings }) => settings.operation);
  const isOneTable = useJob(
    ({ lastGood }) => isOwnData(lastGood) && lastGood.sides.second.dataset.list.starts.length === 0,
  );
  const intervals = second?.isAdded && isOneTable ? 'Merge the intervals that meet.' : question;
  return {
    strings: 'Can a one-to-one mapping of characters turn A into B?',
    intervals,
    check: 'What is the smallest input that breaks your solution?',
  }[tab];
}

/** A plain click keeps the tab's input; following the bare address would open its example. */
function switchTab(event: MouseEvent, tab: Tab): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  showTab(tab);
}

export function Header(): ReactNode {
  const { tab } = useTab();
  const question = useQuestion(tab);
  // On a table's screen, the questions say what it is for.
  const isTable = useJob(({ lastGood }) => isOwnData(lastGood)) && tab === 'intervals';
  const examples = EXAMPLES[tab]?.map(({ open, ...item }) => ({ ...item, action: open }));
  return (
    <header className="header row">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        Isomerge
      </h1>
      <nav aria-label="Problems">
        {TABS.map((name) => (
          <a
            key={name}
            href={`#/${name}`}
            aria-current={name === tab ? 'page' : undefined}
            onClick={(event) => switchTab(event, name)}
          >
            {TAB_TITLES[name]}
          </a>
        ))}
      </nav>
      <p className="problem" hidden={isTable}>
        {question}
      </p>
      <div className="row push">
        {examples && (
          <Menu look="quiet" items={examples}>
            Examples <Icon name="down" />
          </Menu>
        )}
        {tab !== 'check' && (
          <Button
            look="quiet"
            icon="present"
            title="Show this large, for a projector"
            onClick={() => setPresenting(true)}
          >
            <span className="wide-only">Present</span>
          </Button>
        )}
        <Share tab={tab} />
        <Help />
      </div>
    </header>
  );
}

/** Takes the header's place in a presentation. */
export function PresentationHeader(): ReactNode {
  const { tab, showsCode } = useTab();
  const question = useQuestion(tab);
  useShortcuts(({ key }) => (key === 'Escape' ? () => setPresenting(false) : undefined), true);
  return (
    <header className="header row">
      <h1 className="problem">{question}</h1>
      <Button
        className="push"
        look="quiet"
        aria-pressed={showsCode}
        onClick={() => useTab.setState({ showsCode: !showsCode })}
      >
        Code
      </Button>
      <Button
        look="quiet"
        icon="close"
        label="Leave presentation"
        onClick={() => setPresenting(false)}
      />
    </header>
  );
}
