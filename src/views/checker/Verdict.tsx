import type { ReactNode } from 'react';
import { writeCall, writeTest } from '../../checker/call';
import { FUNCTION_NAMES, type ProblemName } from '../../checker/names';
import type { Fail, Input, Pass, Report, Stop } from '../../checker/report';
import { counted } from '../../engine/sentence';
import { writeLink } from '../../formats/link';
import { moveCodeTo } from '../../store/checker';
import { Button } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import { Failure } from './Failure';

const MAX_SHOWN = 400;

const clipped = (text: string): string =>
  text.length > MAX_SHOWN
    ? `${text.slice(0, MAX_SHOWN)}… (${counted(text.length, 'character')})`
    : text;

function visualizerLink([first, second]: Input): string {
  if (typeof first === 'string')
    return writeLink('strings', { a: first, b: String(second), step: 0 });
  return writeLink('intervals', {
    s: JSON.stringify(first),
    n: second ? JSON.stringify(second) : '',
    step: 0,
  });
}

export function headlineOf(report: Report): string {
  if (report.outcome === 'pass') return `Found no difference in ${counted(report.cases, 'case')}`;
  if (report.outcome === 'fail') return 'Wrong on this input';
  if (report.outcome === 'error') return report.line ? `Error on line ${report.line}` : 'Error';
  // A loop is stopped wherever it happens to be, and QuickJS knows only the last statement begun.
  return report.line ? `Timed out near line ${report.line}` : 'Timed out';
}

function Passed({ report: { caveats, advice } }: { report: Pass }): ReactNode {
  return (
    <>
      <p>That is good evidence, not a proof. {caveats.join(' ')}</p>
      <h3 className="caption">Beyond the classic constraints (advice only)</h3>
      <dl className="advice">
        {advice.map(({ topic, holds, finding }) => (
          <div key={topic} data-role={holds ? 'result' : 'new'}>
            <dt>
              <span aria-hidden="true">{holds ? '✓' : '!'}</span> {topic}
            </dt>
            <dd className="muted">{finding}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Missed({ report, problem }: { report: Fail | Stop; problem: ProblemName }): ReactNode {
  const { input, logs } = report;
  const suggestion = report.outcome !== 'fail' && report.suggestion;

  return (
    <>
      {report.outcome !== 'fail' && <p>{clipped(report.message)}</p>}
      {suggestion && (
        <div className="row">
          <Button onClick={() => moveCodeTo(suggestion)}>
            Move this code to {FUNCTION_NAMES[suggestion]}
          </Button>
        </div>
      )}
      {input && (
        <div className="row">
          <code className="call">{clipped(writeCall(problem, input))}</code>
          <a className="button primary" href={visualizerLink(input)}>
            Step through it
          </a>
        </div>
      )}
      {report.outcome === 'fail' && (
        <>
          <Failure report={report} />
          <div className="row">
            <code className="test-line">
              {clipped(writeTest(problem, report.input, report.expected))}
            </code>
            <CopyButton text={() => writeTest(problem, report.input, report.expected)}>
              Copy test
            </CopyButton>
          </div>
        </>
      )}
      {logs.length > 0 && (
        <>
          <h3 className="caption">Your console.log for this input</h3>
          <pre className="logs" tabIndex={0} role="group" aria-label="Log">
            {logs.join('\n')}
          </pre>
        </>
      )}
    </>
  );
}

export function Verdict({ report, problem }: { report: Report; problem: ProblemName }): ReactNode {
  return report.outcome === 'pass' ? (
    <Passed report={report} />
  ) : (
    <Missed report={report} problem={problem} />
  );
}
