import { memo, useMemo, type ReactNode } from 'react';
import type { Interval } from '../../engine/intervals/list';
import { listingOf, listingSource, nameIn, type Language } from '../../engine/listing';
import type { VariableValue } from '../../engine/method';
import { withCommas } from '../../engine/sentence';
import type { Sequence } from '../../engine/sequence';
import { windowAround } from '../../engine/window';
import { useLanguage } from '../../store/language';
import { Button } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import { LanguageSelect } from '../controls/LanguageSelect';
import { ScrollBox } from '../controls/ScrollBox';
import type { Playback } from '../player/usePlayback';
import { highlight } from './highlight';
import { useKeepInView } from './useKeepInView';

export interface CodeProps {
  playback: Playback;
  /** Opens the listing in the code check. It is absent where the check has no such problem. */
  onEdit?(): void;
  writeInterval?(interval: Interval): string;
}

const LATEST = 4;

// Lines are memoised because a step moves the highlight but changes no text.
const CodeLine = memo(function CodeLine({
  code,
  language,
  isCurrent,
}: {
  code: string;
  language: Language;
  isCurrent: boolean;
}): ReactNode {
  const tokens = useMemo(() => highlight(code, language), [code, language]);
  return (
    <code className="line" aria-current={isCurrent ? 'step' : undefined}>
      {tokens}
      {'\n'}
    </code>
  );
});

/** The newest few items, since those are the ones that a step changes. */
function latest<Item>(items: Sequence<Item>, write: (item: Item) => string): string {
  const shown = windowAround(items.length, LATEST, items.length).map((index) =>
    write(items.at(index)),
  );
  const hidden = items.length - shown.length;
  return [...(hidden > 0 ? [`…${withCommas(hidden)} more`] : []), ...shown].join(', ');
}

function writeValue(value: VariableValue, writeInterval: CodeProps['writeInterval']): string {
  const write = (inner: VariableValue): string => writeValue(inner, writeInterval);
  if (typeof value !== 'object') return JSON.stringify(value);
  if ('interval' in value) return writeInterval?.(value.interval) ?? '';
  if ('list' in value) return `[${latest(value.list, write)}]`;
  return `{${latest(value.map, (entry) => entry.map(write).join('→'))}}`;
}

export function Code({
  playback: { run, index, step, enabled },
  onEdit,
  writeInterval,
}: CodeProps): ReactNode {
  const { language } = useLanguage();
  const listing = useMemo(() => listingOf(run.listing(), language), [run, language]);
  const box = useKeepInView(index, listing);
  return (
    <>
      <ScrollBox ref={box} className="scrolls" label="Listing">
        <pre className="listing">
          {listing.map(({ code, kinds }, line) => (
            <CodeLine
              key={line}
              code={code}
              language={language}
              isCurrent={kinds.includes(step.kind)}
            />
          ))}
        </pre>
      </ScrollBox>
      <dl className="variables" aria-label="Variables">
        {(enabled ? run.variables(index) : []).map(({ name, value, role }) => (
          <div key={name}>
            <dt data-role={role}>{nameIn(language, name)}</dt>
            <dd>
              <bdo dir="ltr">{writeValue(value, writeInterval)}</bdo>
            </dd>
          </div>
        ))}
      </dl>
      <footer className="row">
        <LanguageSelect />
        {onEdit && (
          <Button look="quiet" onClick={onEdit}>
            Edit this code
          </Button>
        )}
        <CopyButton look="quiet" text={() => listingSource(listing)}>
          Copy code
        </CopyButton>
      </footer>
    </>
  );
}
