import { useEffect, useState, type ReactNode } from 'react';
import { notify } from '../../store/notices';
import { Button, type ButtonProps } from './Button';
import './copy.css';
import { ManualCopy } from './ManualCopy';

interface CopyButtonProps extends ButtonProps {
  /** Long text is prepared between frames. Null means that there is nothing to copy. */
  text(): string | null | Promise<Blob>;
}

const CONFIRMATION_MS = 1600;
const MAX_SHOWN = 200_000;
/** Browsers cannot make a string much longer than this. */
const MAX_COPIED_MB = 250;

const isTooLong = (blob: Blob): boolean => blob.size > MAX_COPIED_MB * 1e6;

/** WebKit allows a write only during the click, so text that is not ready is handed over as a promise. */
async function writeToClipboard(text: string | Promise<Blob>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  const allowed = text.then((blob) =>
    isTooLong(blob) ? Promise.reject(new RangeError('The text is too long.')) : blob,
  );
  if (!globalThis.ClipboardItem) return navigator.clipboard.writeText(await (await allowed).text());
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': allowed })]);
}

export function CopyButton(props: CopyButtonProps): ReactNode {
  const { text, icon = 'copy', onClick, ...button } = props;
  const [copied, setCopied] = useState(false);
  const [isPreparing, setPreparing] = useState(false);
  const [refused, setRefused] = useState<{ text: string | null } | null>(null);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  const copy = async (): Promise<void> => {
    const content = isPreparing ? null : text();
    if (content === null) return;
    setPreparing(typeof content !== 'string');
    try {
      await writeToClipboard(content);
      setCopied(true);
    } catch {
      const whole = await Promise.resolve(content).catch((error: Error) => error);
      if (whole instanceof Error) notify(whole.message);
      else if (typeof whole === 'string') setRefused({ text: whole });
      else if (isTooLong(whole))
        notify(`This is more than ${MAX_COPIED_MB} MB of text, which is too long to copy.`);
      else setRefused({ text: whole.size <= MAX_SHOWN ? await whole.text() : null });
    }
    setPreparing(false);
  };

  return (
    <span className="copy">
      <Button
        {...button}
        icon={copied ? 'tick' : icon}
        onClick={(event) => {
          onClick?.(event);
          copy();
        }}
      />
      {isPreparing && <span className="preparing">Copying…</span>}
      <span className={copied ? 'copied' : 'unseen'} aria-live="polite">
        {copied && 'Copied'}
      </span>
      {refused !== null && <ManualCopy text={refused.text} onClose={() => setRefused(null)} />}
    </span>
  );
}
