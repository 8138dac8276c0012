import { useMemo, type ReactNode } from 'react';
import type { Problem } from '../../checker/problems/problem';
import type { Fail } from '../../checker/report';
import { SentenceText } from '../controls/SentenceText';
import { ProblemPicture } from './ProblemPicture';

/** Their answer beside the right one, in words and drawn. */
export function Failure({
  problem,
  report: { input, expected, answer, returned, observations },
}: {
  problem: Problem;
  report: Fail;
}): ReactNode {
  const { sentence, picture } = useMemo(
    () => problem.explain(input, answer),
    [problem, input, answer],
  );
  return (
    <>
      <dl className="answers">
        <div data-role="clash">
          <dt className="caption">Your answer</dt>
          <dd>
            <code>
              {answer !== null && problem.answerType !== 'boolean'
                ? JSON.stringify(answer).slice(0, 2000)
                : returned}
            </code>
          </dd>
        </div>
        <div data-role="result">
          <dt className="caption">Right answer</dt>
          <dd>
            <code>{JSON.stringify(expected).slice(0, 2000)}</code>
          </dd>
        </div>
      </dl>
      {observations.map((text) => (
        <p key={text} className="observation">
          {text}
        </p>
      ))}
      {sentence.length > 0 && (
        <p>
          <SentenceText sentence={sentence} />
        </p>
      )}
      <ProblemPicture picture={picture} />
    </>
  );
}
