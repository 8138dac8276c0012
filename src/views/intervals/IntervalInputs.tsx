import { memo, useRef, type ReactNode } from 'react';
import { OPERATIONS } from '../../engine/intervals/operations';
import type { InputLane } from '../../engine/intervals/picture';
import { RULE_NAMES } from '../../engine/intervals/rules';
import { previewDrag } from '../../lesson/edits';
import { ruleNames } from '../../lesson/meanings';
import { endGesture } from '../../store/intervals/changes';
import { setSettings, useIntervals, useJob } from '../../store/intervals/state';
import { Select } from '../controls/Select';
import { selectAt, TextField } from '../controls/TextField';
import { ListField } from './ListField';
import { Messages } from './Messages';
import { OperationOptions } from './OperationOptions';

const OPERATION_NAMES = OPERATIONS.map(({ id, name }) => [id, name] as const);

// This is memoised because stepping changes nothing in it.
export const IntervalInputs = memo(function IntervalInputs(): ReactNode {
  const { doc, drag, settings } = useIntervals();
  const { lastGood: job, evaluation } = useJob();
  const { errors = {} } = evaluation;
  const { operation, rule } = settings;
  const { given, second } = previewDrag(doc, job, drag);
  const listField = useRef<HTMLTextAreaElement>(null);
  const secondField = useRef<HTMLTextAreaElement>(null);
  const usesRule = operation.options.includes('rule');
  const showError = (field: InputLane, offset: number): void => {
    const { current } = field === 'given' ? listField : secondField;
    if (current) selectAt(current, offset);
  };

  return (
    <>
      <div className={operation.second?.isAdded ? 'inputs adds' : 'inputs'} onBlur={endGesture}>
        <ListField
          ref={listField}
          field="given"
          label="Intervals"
          placeholder="(1,4), (8,10), or paste a table"
          source={given}
          hasError={Boolean(errors.given)}
          multiline
        />
        <Select
          className="operation-field"
          label="Operation"
          caption="above"
          value={operation.id}
          choices={OPERATION_NAMES}
          onChange={(id) => setSettings({ operation: OPERATIONS.find((other) => other.id === id) })}
        />
        {operation.second && (
          <ListField
            ref={secondField}
            field="second"
            label={operation.second.label}
            placeholder={operation.second.placeholder}
            source={second}
            hasError={Boolean(errors.second)}
            multiline={!operation.second.isAdded}
          />
        )}
        {usesRule && (
          <Select
            className="rule-field"
            label="Join when"
            caption="above"
            value={rule ?? 'touch'}
            choices={RULE_NAMES.map((name) => [name, ruleNames(job.kind)[name]] as const)}
            onChange={(rule) => setSettings({ rule })}
          />
        )}
        {usesRule && rule === 'gap' && (
          <TextField
            className="gap-field"
            label="Gap"
            title={`Such as ${job.kind.lengthExample}`}
            value={settings.gapText}
            errorId={errors.gap && 'rule-error'}
            onChange={(gapText) => setSettings({ gapText })}
          />
        )}
      </div>
      <Messages onShow={showError}>
        {operation.options.includes('ends') && <OperationOptions job={job} errors={errors} />}
      </Messages>
    </>
  );
});
