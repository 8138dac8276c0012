import type { ComponentProps, ReactNode } from 'react';
import type { Job } from '../../job/job';
import type { FieldErrors } from '../../job/validate';
import { setSettings, useIntervals } from '../../store/intervals/state';
import { EndsSelect } from './EndsSelect';

/** The settings of the operations other than merging, on the line under the fields. */
export function OperationOptions({ job, errors }: { job: Job; errors: FieldErrors }): ReactNode {
  const settings = useIntervals((state) => state.settings);
  const { options } = settings.operation;
  const input = (
    option: 'min' | 'depth',
    label: string,
    rest: ComponentProps<'input'>,
  ): ReactNode =>
    options.includes(option) && (
      <label className="labelled">
        <span className="caption">{label}</span>
        <input
          {...rest}
          className="small-input"
          value={settings[`${option}Text`]}
          aria-invalid={Boolean(errors[option])}
          onChange={({ target }) => setSettings({ [`${option}Text`]: target.value })}
        />
      </label>
    );
  return (
    <div className="options row">
      {input('depth', 'Minimum depth', { type: 'number', min: 1 })}
      {input('min', 'Minimum length', {
        placeholder: 'any',
        title: `Such as ${job.kind.lengthExample}`,
      })}
      <EndsSelect job={job} />
    </div>
  );
}
