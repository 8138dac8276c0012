import type { ReactNode } from 'react';
import { HIDDEN_WHILE_PREDICTING, type Playback } from '../player/usePlayback';

/** Shows its children only while the answer may be shown, and otherwise says why not. */
export function AnswerOnly(props: { playback: Playback; children: ReactNode }): ReactNode {
  const { playback, children } = props;
  if (!playback.enabled) return <p className="remark">Fix the input to see this.</p>;
  return playback.concealed ? <p className="remark">{HIDDEN_WHILE_PREDICTING}</p> : children;
}
