import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { StringLesson } from '../../lesson/strings';
import { PictureMenu } from '../export/PictureMenu';
import { useSize } from '../hooks/useSize';
import { useTextScale } from '../hooks/useTextScale';
import { Animated } from '../shell/Animated';
import { CharacterRows } from './CharacterRows';
import { geometryOf, type Geometry } from './geometry';
import { useHover } from './hover';
import { IndexRows } from './IndexRows';
import { MappingDiagram } from './MappingDiagram';
import { Overview } from './Overview';
import './strings.css';
import { focusOf, layOutTiles } from './tileLayout';

interface StringPictureProps {
  lesson: StringLesson;
  /** The step to draw. */
  index: number;
  dimmed?: boolean;
}

const OVERVIEW_HEIGHT = 34;
/** The rows of indices repeat the lines of characters, so the two get equal shares. */
const INDEX_LINES_SHARE = 0.44;

export function StringPicture({ lesson, index, dimmed }: StringPictureProps): ReactNode {
  const [size, canvas] = useSize();
  const textScale = useTextScale(size);
  const svg = useRef<SVGSVGElement>(null);
  const [hovered, hoverHandlers] = useHover();
  // A position chosen on the overview holds until the next step.
  const [moved, setMoved] = useState<{ lesson: StringLesson; index: number; position: number }>();
  if (moved && (moved.lesson !== lesson || moved.index !== index)) setMoved(undefined);

  const { problem, method, run } = lesson;
  const step = run.trace.at(index);
  const length = Math.max(problem.a.length, problem.b.length);
  const showsIndices = method.picture === 'index-rows';
  const fit = (height: number): Geometry =>
    geometryOf(
      { ...size, height },
      textScale,
      length,
      showsIndices ? INDEX_LINES_SHARE : undefined,
    );
  const whole = fit(size.height);
  const geometry = whole.isWindowed ? fit(size.height - OVERVIEW_HEIGHT) : whole;
  const focus = moved?.lesson === lesson ? moved.position : focusOf(problem, step);
  const tiles = layOutTiles(length, focus, step, geometry);
  const frame = { lesson, step, focus, geometry, tiles, hovered };

  return (
    <div className={`picture string-picture ${dimmed ? 'dimmed' : ''}`} inert={dimmed}>
      <div ref={canvas} className="canvas" style={{ '--text': textScale } as CSSProperties}>
        {geometry.isWindowed && (
          <Overview
            {...{ length, focus, step }}
            onMove={(position) => setMoved({ lesson, index, position })}
          />
        )}
        <svg
          ref={svg}
          width={geometry.width}
          height={geometry.height}
          role="group"
          aria-label="The two strings and their mapping"
          {...hoverHandlers}
        >
          <Animated index={index} subject={lesson} layout={size}>
            <CharacterRows frame={frame} />
            <path className="rule" d={`M14 ${geometry.divider}H${size.width - 14}`} />
            {showsIndices ? <IndexRows frame={frame} /> : <MappingDiagram frame={frame} />}
          </Animated>
          {length === 0 && (
            <text className="aside position" x={size.width / 2} y={geometry.divider / 2}>
              Type two strings above.
            </text>
          )}
        </svg>
        <div
          className="save-picture"
          style={{ top: size.height - geometry.height + geometry.divider }}
        >
          <PictureMenu picture={svg} name="isomerge-strings" />
        </div>
      </div>
    </div>
  );
}
