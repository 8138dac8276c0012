import type { Sources } from '../../listing';
import { lengthCode } from '../code';
import type { OperationInput } from '../operation';
import type { OverlapsProblem } from './problem';

function javaScriptCode({ ends, min }: OperationInput): string {
  const swap = `
    } else if (starts[i] === stops[j]${ends === 'counted' ? ' + 1' : ''}) {
      i++, j++; //@ swap`;
  const long = min > 0 ? ` && ${lengthCode('from', 'stops[j]', ends)} >= ${min}` : '';
  return `
function overlaps(intervals, depth) {
  const list = intervals${ends === 'half-open' ? '.filter(([a, b]) => a < b)' : ''};
  const starts = list.map(([a]) => a).sort(byValue); //@ sort
  const stops = list.map(([, b]) => b).sort(byValue); //@ sort
  const result = [];
  let i = 0, j = 0, count = 0, peak = 0, from;
  while (j < stops.length) {
    if (starts[i] ${ends === 'half-open' ? '<' : '<='} stops[j]) { //@ compare
      if (++count === depth) from = starts[i]; //@ open
      peak = Math.max(peak, count); //@ open
      i++; //@ open${ends === 'closed' ? '' : swap}
    } else {
      if (count-- === depth${long}) //@ close
        result.push([from, stops[j]]); //@ close
      j++; //@ close
    }
  }
  return { result, peak }; //@ done
}

const byValue = (a, b) => (a > b) - (a < b);`;
}

function pythonCode({ ends, min }: OperationInput): string {
  const swap = `
        elif has_start and starts[i] == stops[j]${ends === 'counted' ? ' + 1' : ''}:
            i, j = i + 1, j + 1 #@ swap`;
  const long = min > 0 ? ` and ${lengthCode('begin', 'stops[j]', ends)} >= ${min}` : '';
  const filter = ends === 'half-open' ? ' if a < b' : '';
  return `
def overlaps(intervals, depth):
    starts = sorted(a for a, b in intervals${filter}) #@ sort
    stops = sorted(b for a, b in intervals${filter}) #@ sort
    result = []
    i = j = count = peak = 0
    while j < len(stops):
        has_start = i < len(starts)
        if has_start and starts[i] ${ends === 'half-open' ? '<' : '<='} stops[j]: #@ compare
            count += 1 #@ open
            if count == depth: #@ open
                begin = starts[i] #@ open
            peak = max(peak, count) #@ open
            i += 1 #@ open${ends === 'closed' ? '' : swap}
        else:
            if count == depth${long}: #@ close
                result.append([begin, stops[j]]) #@ close
            count -= 1 #@ close
            j += 1 #@ close
    return result, peak #@ done`;
}

export function counterListing({ input }: OverlapsProblem): Sources {
  return { javascript: javaScriptCode(input), python: pythonCode(input) };
}
