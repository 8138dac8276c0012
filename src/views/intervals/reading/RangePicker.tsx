import { useState, type ReactNode } from 'react';
import { Button } from '../../controls/Button';

const ENDS = [
  ['From', 'From'],
  ['up to', 'Up to, but not including'],
];

interface RangePickerProps {
  /** The range in force, if there is one, and whether the user chose it. */
  between?: string;
  isChosen: boolean;
  /** Ranges that take one click, by their names. */
  presets?: [label: string, between: string][];
  onChange(between: string | undefined): void;
}

/** The dates that a job works on. A change counts once it is confirmed, since each one reads the input again. */
export function RangePicker(props: RangePickerProps): ReactNode {
  const { between = '/', isChosen, presets = [], onChange } = props;
  const [typed, setTyped] = useState({ between, dates: between.split('/') });
  if (typed.between !== between) setTyped({ between, dates: between.split('/') });
  const { dates } = typed;
  const choose = (chosen?: string): void => {
    setTyped({ between, dates: between.split('/') });
    onChange(chosen);
  };
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        onChange(dates.join('/'));
      }}
    >
      {ENDS.map(([caption, label], place) => (
        <label key={label} className="labelled" title={label}>
          <span className="caption">{caption}</span>
          <input
            className="small-input range-date"
            type="date"
            aria-label={label}
            required
            min={place > 0 ? dates[0] : undefined}
            max="9999-12-31"
            value={dates[place]}
            onChange={({ target }) => setTyped({ between, dates: dates.with(place, target.value) })}
          />
        </label>
      ))}
      {dates.join('/') !== between && <Button type="submit">Read these dates</Button>}
      {[...presets, ...(isChosen ? [['Usual range']] : [])].map(([label, preset]) => (
        <Button key={label} look="quiet" onClick={() => choose(preset)}>
          {label}
        </Button>
      ))}
    </form>
  );
}
