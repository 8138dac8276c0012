import { create } from 'zustand';
import { Query, type Fields } from '../job/query';
import { notify, useNotices } from './notices';

export const SPEEDS = [0.5, 1, 2, 4, 16];

export interface Guess {
  /** The step that settled it. */
  step: number;
  chosen: string;
  wanted: string;
}

export interface PlayerState {
  /** Null is the last step, however long the trace becomes. */
  step: number | null;
  playing: boolean;
  /** Whether the scrubber is being dragged. */
  isScrubbed: boolean;
  speed: number;
  predicting: boolean;
  /** While predicting, the furthest step that has been shown. */
  revealed: number;
  lastGuess: Guess | null;
  score: { right: number; asked: number };
}

export const usePlayer = create<PlayerState>(() => ({
  step: null,
  playing: false,
  isScrubbed: false,
  speed: 1,
  predicting: false,
  revealed: 0,
  lastGuess: null,
  score: { right: 0, asked: 0 },
}));

const { getState, setState } = usePlayer;

/** Call this for a new trace. It shows the last step or, while predicting, the first. */
export function resetPlayer(): void {
  const step = getState().predicting ? 0 : null;
  setState({ step, playing: false, revealed: 0, lastGuess: null });
}

export function goToStep(step: number, last: number, isScrubbed = false): void {
  const { revealed, playing } = getState();
  const atEnd = step >= last;
  setState({
    step: atEnd ? null : step,
    revealed: Math.max(revealed, step),
    playing: playing && !atEnd,
    isScrubbed,
  });
}

export const endScrub = (): void => setState({ isScrubbed: false });

export function setPlaying(playing: boolean): void {
  setState({ playing });
}

export function setSpeed(speed: number): void {
  setState({ speed });
}

export function setPredicting(predicting: boolean): void {
  setState({ predicting, score: { right: 0, asked: 0 } });
  resetPlayer();
}

export function recordGuess(guess: Guess): void {
  const { score, playing } = getState();
  const isRight = guess.chosen === guess.wanted;
  setState({
    lastGuess: guess,
    score: { right: score.right + Number(isRight), asked: score.asked + 1 },
    // The reason for a miss stays up until the user goes on.
    playing: playing && isRight,
  });
}

export function playerFields({ step, predicting, revealed }: PlayerState): Fields {
  // With no step, a link to Predict starts the round, so a finished one names its last step.
  return predicting ? { step: step ?? revealed, predict: 'on' } : { step };
}

export function loadPlayer(query: Query): void {
  setState({ predicting: query.choice('predict', ['on']) === 'on' });
  resetPlayer();
  const step = query.wholeNumber('step', 0, 'the last step');
  if (step !== undefined) setState({ step, revealed: step });
}

/** Call this when a trace is known, since a link may have asked for a step past its end. */
export function checkStep(last: number): void {
  const { step } = getState();
  if (step === null || step <= last) return;
  setState({ step: null });
  notify(
    ...useNotices.getState().notices,
    `The link asks for step ${step}, but the last is ${last}, so that is shown.`,
  );
}
