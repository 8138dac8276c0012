import type { ReactNode } from 'react';
import { lastStep, type MethodInfo, type Trace } from '../../engine/method';
import { withCommas } from '../../engine/sentence';
import { Button } from '../controls/Button';
import type { Playback } from '../player/usePlayback';

export interface MethodResult {
  trace: Trace;
  answer: string;
  isWrong?: boolean;
}

export interface CompareProps<Method> {
  playback: Playback;
  methods: Method[];
  onMethod(method: Method): void;
  /** Runs one method on the present input. */
  compare(method: Method): MethodResult;
  /** What counts as a comparison here. */
  counting: string;
}

export function Compare<Method extends MethodInfo>(props: CompareProps<Method>): ReactNode {
  const { playback, methods, onMethod, compare, counting } = props;
  return (
    <div className="scrolls">
      <table className="compare">
        <thead className="caption">
          <tr>
            {['Method', 'Answer', 'Steps', 'Comparisons'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {methods.map((method) => {
            const { trace, answer, isWrong } = compare(method);
            return (
              <tr key={method.id} aria-current={method === playback.run.method || undefined}>
                <th scope="row">
                  <Button look="quiet" onClick={() => onMethod(method)}>
                    {method.name}
                  </Button>
                </th>
                <td className={isWrong ? 'wrong' : undefined}>
                  {isWrong ? `${answer}, wrong` : answer}
                </td>
                <td>{withCommas(trace.length - 1)}</td>
                <td>{withCommas(lastStep(trace).comparisons)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="remark">{counting}</p>
    </div>
  );
}
