import { memo, type ReactNode } from 'react';
import { lastStep } from '../../engine/method';
import { explainVerdict } from '../../engine/strings/verdict';
import { explainLoss } from '../../engine/strings/zip';
import type { StringLesson } from '../../lesson/strings';
import { SentenceText } from '../controls/SentenceText';
import { HIDDEN_WHILE_PREDICTING, type Playback } from '../player/usePlayback';

function FlawedAnswer({ lesson: { run, verdict, problem } }: { lesson: StringLesson }): ReactNode {
  const { answer, clash } = lastStep(run.trace);
  return (
    <p className="flaw" role="status">
      {answer === verdict.answer || !clash ? (
        <>
          <strong>Zip is flawed.</strong> It says {answer}, which happens to be right here.
        </>
      ) : (
        <>
          <strong>Zip says {answer}, which is wrong.</strong>{' '}
          <SentenceText sentence={explainLoss(problem, clash)} />
        </>
      )}
    </p>
  );
}

// This is memoised because stepping changes nothing in it.
export const StringAnswer = memo(function StringAnswer({
  lesson,
  enabled,
  concealed,
  isReading,
}: {
  lesson: StringLesson;
  isReading: boolean;
} & Pick<Playback, 'enabled' | 'concealed'>): ReactNode {
  const { problem, verdict, method } = lesson;
  const isShown = enabled && !concealed && !isReading;
  const tone = verdict.answer === 1 ? 'result' : 'clash';
  return (
    <>
      <h2 className="caption">Result</h2>
      <div className="verdict" aria-live="polite" aria-atomic="true">
        <span className="digit" data-testid="result" data-role={isShown ? tone : 'plain'}>
          {isShown && verdict.answer}
        </span>
        <p>
          {isShown && <SentenceText sentence={explainVerdict(problem, verdict)} />}
          {isReading ? (
            <progress aria-label="Reading" />
          ) : (
            enabled && concealed && HIDDEN_WHILE_PREDICTING
          )}
        </p>
      </div>
      {isShown && method.flawed && <FlawedAnswer lesson={lesson} />}
    </>
  );
});
