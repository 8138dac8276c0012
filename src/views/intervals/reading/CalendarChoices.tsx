import type { ReactNode } from 'react';
import type { InputLane } from '../../../engine/intervals/picture';
import type { ReadOptions } from '../../../read/options';
import { rereadWith } from '../../../store/intervals/input';
import { Button } from '../../controls/Button';
import { Checkbox } from '../../controls/Checkbox';

const ENDS = ['From', 'Up to, but not including'];

interface CalendarChoicesProps {
  field: InputLane;
  /** The range in force, if there is one. */
  between?: string | null;
  options: ReadOptions;
}

/** Which of a calendar's events are read. */
export function CalendarChoices({ field, between, options }: CalendarChoicesProps): ReactNode {
  return (
    <>
      <form
        key={between}
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          rereadWith(field, {
            between: new FormData(event.currentTarget).getAll('date').join('/'),
          });
        }}
      >
        {ENDS.map((label, place) => (
          <label key={label} className="labelled">
            <span className="caption">{label}</span>
            <input
              className="small-input calendar-date"
              type="date"
              name="date"
              required
              defaultValue={between?.split('/')[place]}
            />
          </label>
        ))}
        <Button type="submit">Read these dates</Button>
        {options.between && (
          <Button look="quiet" onClick={() => rereadWith(field, { between: undefined })}>
            Usual range
          </Button>
        )}
      </form>
      <Checkbox
        checked={options.events === 'all'}
        onChange={(isAll) => rereadWith(field, { events: isAll ? 'all' : undefined })}
      >
        Keep cancelled and free events
      </Checkbox>
    </>
  );
}
