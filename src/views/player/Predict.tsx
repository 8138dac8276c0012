import { useEffect, useRef, type ReactNode } from 'react';
import { goToStep, recordGuess, usePlayer } from '../../store/player';
import { Button } from '../controls/Button';
import type { Playback } from './usePlayback';

const focusFirst = (group: HTMLElement | null): void => group?.querySelector('button')?.focus();

/** The choices before a decision, the verdict after it, and the score. */
export function Predict(props: { playback: Playback; onPractice(): void }): ReactNode {
  const { playback, onPractice } = props;
  const { run, index, last, question, enabled, goTo } = playback;
  const { lastGuess, score } = usePlayer();
  const group = useRef<HTMLDivElement>(null);
  const guess = lastGuess?.step === index ? lastGuess : null;

  // The player's buttons are disabled at a question, so the focus moves to its choices.
  const isAsking = question !== undefined;
  useEffect(() => {
    if (isAsking && document.activeElement?.matches('.transport :disabled'))
      focusFirst(group.current);
  }, [isAsking]);

  const choose = (chosen: string): void => {
    const { kind } = run.trace.at(index + 1);
    const wanted = question?.choices.find((choice) => choice.kind === kind)?.label ?? kind;
    recordGuess({ step: index + 1, chosen, wanted });
    goToStep(index + 1, last);
  };
  const goOn = (): void => goTo(index + 1);
  const actions = question
    ? question.choices.map(({ label }) => ({ label, act: () => choose(label) }))
    : [
        index < last
          ? { label: 'Continue', act: goOn }
          : { label: 'Another problem', act: onPractice },
      ];

  return (
    <div ref={group} className="predict row" role="group" aria-label="Prediction">
      {actions.map(({ label, act }, place) => (
        // Keyed by place, so that the first button keeps the focus from one step to the next.
        <Button
          key={place}
          look={question ? undefined : 'primary'}
          disabled={!enabled}
          onClick={() => {
            focusFirst(group.current);
            act();
          }}
        >
          {label}
        </Button>
      ))}
      <strong
        aria-live="polite"
        data-role={guess && guess.chosen !== guess.wanted ? 'clash' : 'result'}
      >
        {guess &&
          (guess.chosen === guess.wanted
            ? '✓ Right.'
            : `✗ It is “${guess.wanted}”, not “${guess.chosen}”.`)}
      </strong>
      <span className="push">
        Score: {score.right} of {score.asked}
      </span>
      {index < last && (
        <Button look="quiet" onClick={onPractice}>
          Another problem
        </Button>
      )}
    </div>
  );
}
