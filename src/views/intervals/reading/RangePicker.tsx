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
  onChange(between: string | undefined): void;
}

/** The dates that a job works on. A change counts once it is confirmed, since each one reads the input again. */
export function RangePicker({ between = '/', isChosen, onChange }: RangePickerProps): ReactNode {
  const [typed, setTyped] = useState({ between, dates: between.split('/') });
  if (typed.between !== between) setTyped({ between, dates: between.split('/') });
  const { dates } = typed;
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
            max="9999-12-31"
            value={dates[place]}
            onChange={({ target }) => setTyped({ between, dates: dates.with(place, target.value) })}
          />
        </label>
      ))}
      {dates.join('/') !== between && <Button type="submit">Read these dates</Button>}
      {isChosen && (
        <Button look="quiet" icon="close" label="Usual range" onClick={() => onChange(undefined)} />
      )}
    </form>
  );
}
