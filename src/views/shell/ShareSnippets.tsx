import type { ReactNode } from 'react';
import type { Tab } from '../../write/link';
import { intervalsCommand, stringsCommand } from '../../write/commandLine';
import { useIntervals } from '../../store/intervals/state';
import { linkTo } from '../../store/navigation';
import { useStrings } from '../../store/strings';
import { CopyButton } from '../controls/CopyButton';

function commandFor(tab: Tab): string | null {
  const { a, b, methodId } = useStrings.getState();
  if (tab === 'strings') return stringsCommand(a, b, methodId);
  const { doc, settings } = useIntervals.getState();
  return intervalsCommand(doc, settings);
}

function embedCodeFor(tab: Tab): string | null {
  const { hash, isWhole } = linkTo(tab, { view: 'present' });
  const source = new URL(hash, location.href).href.replaceAll('&', '&amp;');
  return isWhole
    ? `<iframe src="${source}" title="Isomerge" width="960" height="600" style="border: 0"></iframe>`
    : null;
}

function Snippet({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <div>
      <div className="row">
        <span className="caption">{name}</span>
        <span className="push">
          <CopyButton look="quiet" label={`Copy ${name.toLowerCase()}`} text={() => text} />
        </span>
      </div>
      {/BEGIN(:|%3A)V/i.test(text) && <p className="muted">It holds the whole calendar.</p>}
      <pre tabIndex={0} role="group" aria-label={name} data-scrolls>
        {text}
      </pre>
    </div>
  );
}

/** The forms besides a link that what is on show can be shared in. */
export function ShareSnippets({ tab }: { tab: Tab }): ReactNode {
  const [command, embedCode] = [commandFor(tab), embedCodeFor(tab)];
  return (
    <>
      <p className="muted">
        {embedCode
          ? 'Share copies a link to this. You can also copy:'
          : 'No link can hold this input.'}
      </p>
      {command && <Snippet name="Command line" text={command} />}
      {embedCode && <Snippet name="Embed code" text={embedCode} />}
    </>
  );
}
