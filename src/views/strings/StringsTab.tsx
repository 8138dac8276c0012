import type { ReactNode } from 'react';
import { lastStep } from '../../engine/method';
import { STRING_METHODS } from '../../engine/strings/methods';
import type { StringMethod } from '../../engine/strings/step';
import { editListing } from '../../store/editListing';
import { openRandomStrings, openStrings } from '../../store/examples';
import { setStrings } from '../../store/strings';
import { Button } from '../controls/Button';
import { usePlayback } from '../player/usePlayback';
import { Workbench } from '../shell/Workbench';
import type { MethodResult } from '../study/Compare';
import { Study } from '../study/Study';
import { StringAnswer } from './StringAnswer';
import { StringInputs } from './StringInputs';
import { StringPicture } from './StringPicture';
import { useMethodCheck, useStringLesson } from './useStringLesson';

const ZIP_LESSON = [
  { a: 'abc', b: 'xyz' },
  { a: 'abb', b: 'xyy' },
  { a: 'sum', b: 'add' },
];

function ZipLesson(): ReactNode {
  return (
    <>
      <p>It passes these three tests. Open the last, then press Swap.</p>
      <div className="row">
        {ZIP_LESSON.map((pair) => (
          <Button key={pair.a} onClick={() => openStrings(pair)}>
            {pair.a}/{pair.b}
          </Button>
        ))}
      </div>
    </>
  );
}

export function StringsTab(): ReactNode {
  const { lastGood: lesson, evaluation, status } = useStringLesson();
  useMethodCheck();
  const playback = usePlayback(lesson.run, status, !evaluation.errors);

  const compare = (method: StringMethod): MethodResult => {
    const trace = method.trace(lesson.problem);
    const { answer } = lastStep(trace);
    return { trace, answer: String(answer), isWrong: answer !== lesson.verdict.answer };
  };

  return (
    <>
      <StringInputs />
      <Workbench
        playback={playback}
        markName="clash"
        onPractice={openRandomStrings}
        picture={
          <StringPicture lesson={lesson} index={playback.index} dimmed={!playback.enabled} />
        }
        answer={
          <StringAnswer
            lesson={lesson}
            enabled={playback.enabled}
            concealed={playback.concealed}
            isReading={status === 'pending'}
          />
        }
        study={
          <Study
            playback={playback}
            methods={STRING_METHODS}
            onMethod={(method) => setStrings({ methodId: method.id })}
            compare={compare}
            counting="A comparison is a check of the lengths, of one position, or of the closing counts."
            onEdit={() => editListing('isomorphic', lesson.run)}
          >
            {lesson.method.flawed ? (
              <ZipLesson />
            ) : (
              <p className="muted">
                Two strings are isomorphic when a one-to-one mapping of characters turns A into B.
                Each pair of characters has its own colour and shape, so isomorphic strings show the
                same pattern. Press Play to watch the method find out, or point at a character to
                see where else it occurs.
              </p>
            )}
          </Study>
        }
      />
    </>
  );
}
