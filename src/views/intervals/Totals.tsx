import { useState, type ReactNode } from 'react';
import { counted } from '../../engine/sentence';
import type { Format } from '../../formats/dataset';
import { lastUnitOf, sceneTotals } from '../../store/intervals/results';
import type { Scene } from '../../store/intervals/scene';
import { setSettings, useIntervals } from '../../store/intervals/state';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { downloadGaps } from './download';

/** The totals of a longer list wait until the bar in hand is let go. */
const MAX_LIVE = 20_000;

export function Totals({ scene, format }: { scene: Scene; format: Format }): ReactNode {
  const lastUnit = useIntervals((state) => lastUnitOf(scene, state));
  const showGaps = useIntervals((state) => state.showGaps);
  const waits = useIntervals(
    ({ draft }) => draft !== null && scene.dataset.list.starts.length > MAX_LIVE,
  );
  const [measured, setMeasured] = useState(scene);
  if (!waits && measured !== scene) setMeasured(scene);
  const { shown, all } = sceneTotals(waits ? measured : scene, lastUnit);
  const { writeLength } = scene.kind;
  const length = (value: number): string => (waits ? '…' : writeLength(value));

  return (
    <>
      <dl className="totals">
        <div>
          <dt className="caption">Covered</dt>
          <dd>{length(shown.covered)}</dd>
        </div>
        <div title="The length that two or more of the given intervals cover">
          <dt className="caption">More than once</dt>
          <dd>{length(shown.repeated)}</dd>
        </div>
        <div>
          <dt className="caption">{waits ? 'Gaps' : `In ${counted(shown.gaps, 'gap')}`}</dt>
          <dd>{length(shown.gapLength)}</dd>
        </div>
      </dl>
      {all && (
        <p className="muted all-groups">
          All {counted(scene.dataset.groups?.length ?? 0, 'group')}:{' '}
          {all.before.toLocaleString('en')} → {counted(all.after, 'interval')}, covering{' '}
          {length(all.covered)}; {length(all.repeated)} more than once.
        </p>
      )}
      <div className="row gaps">
        <Checkbox checked={showGaps} onChange={(checked) => setSettings({ showGaps: checked })}>
          Show gaps
        </Checkbox>
        {scene.kind.name === 'date' && (
          <Checkbox
            checked={lastUnit === 1}
            onChange={(lastDayCounts) => setSettings({ lastDayCounts })}
          >
            Last day counts
          </Checkbox>
        )}
        <Button
          className="push"
          look="quiet"
          icon="download"
          label="Download gaps"
          disabled={(all ?? shown).gaps === 0}
          onClick={() => downloadGaps(scene, format, lastUnit)}
        >
          Gaps
        </Button>
      </div>
    </>
  );
}
