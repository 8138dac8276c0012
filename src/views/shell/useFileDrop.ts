import { useEffect, useState } from 'react';
import { openFiles } from '../../store/intervals/input';
import { showTab } from '../../store/navigation';

function openAll(files: FileList): void {
  showTab('intervals');
  openFiles('given', [...files]);
}

/** Opens the files that are dropped or pasted anywhere on the page. Gives whether any is hovering. */
export function useFileDrop(): boolean {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(true);
    };
    const onDrop = (event: DragEvent): void => {
      setHovering(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      openAll(event.dataTransfer.files);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // Cells copied from a spreadsheet come with a picture of themselves, which is not wanted.
      const files = event.clipboardData?.files;
      if (!files?.length || files[0].type.startsWith('image/')) return;
      event.preventDefault();
      openAll(files);
    };
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setHovering(false), {
      signal,
    });
    addEventListener('drop', onDrop, { signal });
    addEventListener('paste', onPaste, { signal });
    return () => listeners.abort();
  }, []);
  return isHovering;
}
