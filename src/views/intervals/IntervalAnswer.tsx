import { memo, type ReactNode } from 'react';
import { withCommas } from '../../engine/sentence';
import type { Format } from '../../read/dataset/dataset';
import { writeLists } from '../../write/write';
import { groupNameOf } from '../../lesson/edits';
import { isOwnData, type Job } from '../../job/job';
import { outputFile, writeGroups, writeOptionsOf } from '../../write/file';
import { hasDates } from '../../job/periods';
import { groupCount } from '../../job/results';
import { markSaved, setSettings, useIntervals } from '../../store/intervals/state';
import { Button } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import { Digits } from '../controls/Digits';
import { onDemand } from '../controls/onDemand';
import { Select } from '../controls/Select';
import { toTextOrBlob } from '../export/blobs';
import { saveOutput } from '../export/save';
import { HIDDEN_WHILE_PREDICTING, type Playback } from '../player/usePlayback';
import { useIsCurrent } from './useIsCurrent';

const Headline = onDemand(async () => (await import('./tableViews')).Headline, null);

const FORMAT_NAMES: [Format | 'ics', string][] = [
  ['tuples', 'Tuples'],
  ['json', 'JSON'],
  ['csv', 'CSV'],
  ['tsv', 'TSV'],
  ['ics', 'Calendar'],
];

/** A result up to this long is shown whole. A longer one is cut short, to keep a drag smooth. */
const MAX_WHOLE = 200;
const SHOWN_OF_MORE = 24;

function resultText(job: Job): string {
  const { pieces: result, format } = job;
  const length = result.length <= MAX_WHOLE ? result.length : SHOWN_OF_MORE;
  // Only rows have a place for the group; the picker already names it.
  const name = format === 'csv' || format === 'tsv' ? groupNameOf(job) : null;
  const pieces = [...writeLists([{ name, list: { ...result, length } }], writeOptionsOf(job))];
  return length < result.length ? `${pieces.slice(0, -1).join('')} …` : pieces.join('');
}

/** Left to itself, a browser would break a line at the hyphens of a date. */
function unbroken(text: string, format: Format): ReactNode {
  if (format !== 'tuples' || !/\d-/.test(text)) return text;
  return text.split(/(?<=\), )/).map((tuple, place) => <span key={place}>{tuple}</span>);
}

/** The writers of all other results load on demand. */
const isPlain = ({ holds, writesEvents }: Job): boolean => holds === 'intervals' && !writesEvents;

async function downloadResult(job: Job): Promise<void> {
  markSaved();
  if (isPlain(job)) await saveOutput(outputFile(job));
  else await (await import('./tableViews')).saveResult(job);
}

function copiedText(job: Job): string | Promise<Blob> {
  return isPlain(job)
    ? toTextOrBlob(writeGroups(job))
    : import('./tableViews').then(({ resultBlob }) => resultBlob(job));
}

// This is memoised because stepping changes nothing in it.
export const IntervalAnswer = memo(function IntervalAnswer({
  job,
  enabled,
  concealed,
}: { job: Job } & Pick<Playback, 'enabled' | 'concealed'>): ReactNode {
  const isDragging = useIntervals(({ drag }) => drag !== null);
  const isCurrent = useIsCurrent();
  const { solution, pieces, format } = job;
  const isShown = enabled && !concealed;
  // While new input is read or merged, the last result stays on show but cannot be used.
  const isUsable = isShown && isCurrent;

  return (
    <>
      {isOwnData(job) && <p className="headline">{isShown && <Headline job={job} />}</p>}
      <div className="row result-head">
        <h2 className="caption">
          Result{groupCount(job) > 1 && <bdi> for {groupNameOf(job) || '(blank)'}</bdi>}
        </h2>
        <p className="muted count">
          {isShown && `${withCommas(solution.inputCount)} → `}
          <strong data-testid="count">
            {isShown && <Digits text={withCommas(pieces.length)} />}
          </strong>
          <span className="noun">
            {isShown && (pieces.length === 1 ? ' interval' : ' intervals')}
          </span>
        </p>
        <Select
          className="push"
          label="Format"
          caption="unseen"
          value={job.writesEvents ? 'ics' : format}
          choices={
            job.holds === 'intervals'
              ? FORMAT_NAMES.slice(0, hasDates(job.kind) ? undefined : -1)
              : FORMAT_NAMES.slice(1, -1)
          }
          onChange={(chosen) => setSettings({ format: chosen })}
        />
        <CopyButton label="Copy result" disabled={!isUsable} text={() => copiedText(job)} />
        <Button
          icon="download"
          label="Download result"
          disabled={!isUsable}
          onClick={() => downloadResult(job)}
        />
      </div>
      <div
        className={`result-box ${format}`}
        tabIndex={0}
        role="group"
        aria-label="Result list"
        aria-busy={isShown && !isCurrent}
        data-scrolls
      >
        <pre
          data-testid="result"
          aria-live={isDragging || pieces.length > SHOWN_OF_MORE ? 'off' : 'polite'}
          aria-atomic="true"
        >
          {isShown && unbroken(resultText(job), format)}
        </pre>
        {isShown && pieces.length === 0 && <p className="muted">No intervals.</p>}
        {enabled && concealed && <p>{HIDDEN_WHILE_PREDICTING}</p>}
      </div>
    </>
  );
});
