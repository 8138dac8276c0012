import { Blob } from 'node:buffer';
import { act, fireEvent, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import laterLinks from '../../cases/released-3eda9fa/links.json';
import tableLinks from '../../cases/released-c3722c3/links.json';
import firstLinks from '../../cases/released.json';
import { whenSettled } from '../../store/controller';
import { useJob } from '../../store/intervals/state';
import { useStringLesson } from '../strings/useStringLesson';
import { withoutStamps } from '../../testing/calendars';
import { renderLink, textOf } from '../../testing/page';

// These links, and what they gave, were recorded from releases in a browser. They must never be
// edited to suit a change: users have stored links like them, and scripts read their downloads.

// The Blob of jsdom cannot be read back as text.
vi.stubGlobal('Blob', Blob);
afterEach(() => vi.restoreAllMocks());

const showPanel = (name) => fireEvent.click(screen.getByText(name, { selector: '[role=tab]' }));
// The queries of Testing Library would take most of the time of these many tests.
const labelled = (label) => document.querySelector(`[aria-label="${label}"]`);

async function downloadBy(label) {
  const addresses = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:saved');
  const saved = new Promise((resolve) =>
    vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
      resolve(this.download);
    }),
  );
  const button = labelled(label);
  expect(button).toBeEnabled();
  fireEvent.click(button);
  const file = await act(() => saved);
  return { file, download: withoutStamps(await addresses.mock.lastCall[0].text()) };
}

test.each([...firstLinks, ...laterLinks, ...tableLinks])('$link', async (released) => {
  const { link, result, step, transcript, listing, download, file, gaps } = released;
  renderLink(`#/${link}`);
  await act(() => Promise.all([whenSettled(useJob), whenSettled(useStringLesson)]));
  expect(document.querySelector('[aria-busy=true], [role=alert]')).toBeNull();
  expect(labelled('Step')).toHaveValue(String(step));
  expect(textOf('result')).toBe(result);

  // A presentation has no panels, and may have the listing instead.
  if (transcript === undefined) {
    expect(screen.queryByRole('tab')).toBeNull();
    expect(labelled('Listing')?.textContent ?? null).toBe(listing);
    return;
  }
  showPanel('Transcript');
  expect(textOf('transcript')).toBe(transcript);

  if (download === undefined) return;
  expect(await downloadBy('Download result')).toEqual({ file, download });
  if (gaps === undefined) return;
  showPanel('Data');
  expect((await downloadBy('Download gaps')).download).toBe(gaps);
});
