import { memo, type ReactNode } from 'react';
import { quoted } from '../../engine/sentence';
import { readStringStatement } from '../../read/lists/statement';
import { openStrings } from '../../store/examples';
import { setStrings, swapStrings, useStrings } from '../../store/strings';
import { Button } from '../controls/Button';
import { LongTextField } from '../controls/LongTextField';
import { SIDES } from './hover';
import { useStringLesson } from './useStringLesson';

// This is memoised because stepping changes nothing in it.
export const StringInputs = memo(function StringInputs(): ReactNode {
  const state = useStrings();
  const { errors = {} } = useStringLesson(({ evaluation }) => evaluation);
  const statement = readStringStatement(state.a);
  const [first, second] = SIDES.map(({ side, name }) => (
    <LongTextField
      key={side}
      className="string-field"
      label={`String ${name}`}
      value={state[side]}
      errorId={errors[side] && `too-long-${side}`}
      onChange={(text) => setStrings({ [side]: text })}
      onClear={() => openStrings({ [side]: '' })}
    />
  ));

  return (
    <>
      <div className="inputs">
        {first}
        <Button icon="swap" title="Swap A and B" onClick={swapStrings}>
          <span className="wide-only">Swap</span>
        </Button>
        {second}
      </div>
      <div className="messages">
        {SIDES.filter(({ side }) => errors[side]).map(({ side }) => (
          <p key={side} id={`too-long-${side}`} className="message" role="alert">
            {errors[side]}
          </p>
        ))}
        {statement && (
          <p className="message row" role="status">
            This looks like a problem statement, with {quoted(statement.a)} and{' '}
            {quoted(statement.b)}.
            <Button onClick={() => openStrings(statement)}>Fill both fields</Button>
          </p>
        )}
      </div>
    </>
  );
});
