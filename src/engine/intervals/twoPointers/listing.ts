import type { Sources } from '../../listing';
import { lengthCode, withSortAndMerge } from '../code';
import type { TwoPointerProblem } from './walk';

const mayRepeat = ({ input: { rule, ends } }: TwoPointerProblem): boolean =>
  rule.name === 'overlap' && ends !== 'half-open';

/** The test that a piece is worth keeping, as JavaScript. */
function keepTest(problem: TwoPointerProblem): string {
  const { cut, input } = problem;
  const { ends, min } = input;
  const long = min > 0 ? ` && ${lengthCode('start', 'stop', ends)} >= ${min}` : '';
  if (ends === 'half-open') return `start < stop${long}`;
  if (cut === 'inside') return `start <= stop${mayRepeat(problem) ? ' && !isRepeat' : ''}${long}`;
  if (ends === 'counted') return `start < stop + 1${long}`;
  return min > 0 ? `start < stop${long}` : 'start < stop || isFreePoint';
}

function pieceCode(problem: TwoPointerProblem): string {
  const { cut, input } = problem;
  const { ends, min } = input;
  if (cut === 'inside') {
    const repeat = `
    // A point that the last or next piece holds.
    const next = b[j][1] < a[i][1] ? b[j + 1] : a[i + 1];
    const isRepeat = start === stop &&
      [result.at(-1)?.[1], next?.[0]].includes(start);`;
    return `
    const start = Math.max(a[i][0], b[j][0]);
    const stop = Math.min(a[i][1], b[j][1]);${mayRepeat(problem) ? repeat : ''}`;
  }
  const [after, before] = ends === 'counted' ? [' + 1', ' - 1'] : ['', ''];
  const point = `
    const isFreePoint =
      start === stop && low < start && stop < high;`;
  return `
    // The gap between b[j - 1] and b[j].
    const low = b[j - 1]?.[1] ?? -Infinity;
    const high = b[j]?.[0] ?? Infinity;
    const start = Math.max(a[i][0], low${after});
    const stop = Math.min(a[i][1], high${before});${ends === 'closed' && min === 0 ? point : ''}`;
}

function javaScriptCode(problem: TwoPointerProblem): string {
  const { cut, variant, input } = problem;
  const { ends } = input;
  const [name, parameter] = variant.signature;
  const [a, b] = variant.lanes.map(
    (lane) =>
      `sortAndMerge(${lane === 'given' ? 'intervals' : parameter}${ends === 'half-open' ? '.filter(isLong)' : ''})`,
  );
  const dropsPoints = cut === 'before' && ends === 'closed';
  const helper = '\n\nconst isLong = ([start, stop]) => start < stop;';
  return `
function ${name}(intervals, ${parameter}) {
  const a = ${a}; //@ prepare
  const b = ${b}${dropsPoints ? '.filter(isLong)' : ''}; //@ prepare
  const result = [];
  let i = 0, j = 0;
  while (i < a.length${cut === 'inside' ? ' && j < b.length' : ''}) {${pieceCode(problem)}
    if (${keepTest(problem)}) { //@ compare
      result.push([start, stop]); //@ keep
    } else {
      // There is nothing to keep. //@ drop
    }
    if (${cut === 'before' ? 'b[j] && ' : ''}b[j][1] < a[i][1]) j++; //@ moveSecond
    else i++; //@ moveFirst
  }
  return result; //@ done
}${dropsPoints || ends === 'half-open' ? helper : ''}`;
}

function pythonPiece(problem: TwoPointerProblem): string {
  const { cut, input } = problem;
  const { ends, min } = input;
  if (cut === 'inside') {
    const repeat = `
        # A point that the last or next piece holds.
        after = b[j+1:j+2] if b[j][1] < a[i][1] else a[i+1:i+2]
        held = [p[1] for p in result[-1:]] + [p[0] for p in after]
        is_repeat = start == stop and start in held`;
    return `
        start = max(a[i][0], b[j][0])
        stop = min(a[i][1], b[j][1])${mayRepeat(problem) ? repeat : ''}`;
  }
  const [after, before] = ends === 'counted' ? [' + 1', ' - 1'] : ['', ''];
  const point = `
        is_free_point = low < start == stop < high`;
  return `
        # The gap between b[j - 1] and b[j].
        low = b[j - 1][1] if j > 0 else -float("inf")
        high = b[j][0] if j < len(b) else float("inf")
        start = max(a[i][0], low${after})
        stop = min(a[i][1], high${before})${ends === 'closed' && min === 0 ? point : ''}`;
}

function pythonCode(problem: TwoPointerProblem): string {
  const { cut, variant, input } = problem;
  const { ends } = input;
  const [name, parameter] = variant.signature;
  const [a, b] = variant.lanes.map((lane) => {
    const list = lane === 'given' ? 'intervals' : parameter;
    return `sort_and_merge(${ends === 'half-open' ? `without_points(${list})` : list})`;
  });
  const dropsPoints = cut === 'before' && ends === 'closed';
  const test = keepTest(problem)
    .replaceAll('&&', 'and')
    .replace('!isRepeat', 'not is_repeat')
    .replace('|| isFreePoint', 'or is_free_point');
  const helper = `

def without_points(intervals):
    return [[a, b] for a, b in intervals if a < b]`;
  return `
def ${name}(intervals, ${parameter}):
    a = ${a} #@ prepare
    b = ${dropsPoints ? `without_points(${b})` : b} #@ prepare
    result = []
    i = j = 0
    while i < len(a)${cut === 'inside' ? ' and j < len(b)' : ''}:${pythonPiece(problem)}
        if ${test}: #@ compare
            result.append([start, stop]) #@ keep
        else:
            pass  # There is nothing to keep. #@ drop
        if ${cut === 'before' ? 'j < len(b) and ' : ''}b[j][1] < a[i][1]:
            j += 1 #@ moveSecond
        else:
            i += 1 #@ moveFirst
    return result #@ done${dropsPoints || ends === 'half-open' ? helper : ''}`;
}

export function twoPointerListing(problem: TwoPointerProblem): Sources {
  return withSortAndMerge(problem.input.rule, {
    javascript: javaScriptCode(problem),
    python: pythonCode(problem),
  });
}
