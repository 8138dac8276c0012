import type { IntervalsDocument, Source } from '../../job/document';

export interface History {
  doc: IntervalsDocument;
  past: IntervalsDocument[];
  future: IntervalsDocument[];
  /** The gesture that made the latest change, while it is still going on. */
  gesture: string | null;
}

export const MAX_UNDO_ENTRIES = 200;
export const MAX_UNDO_BYTES = 128 * 2 ** 20;

/** The large things that a list keeps in memory, each with its size in bytes. */
function allocationsOf(list: Source): [owner: unknown, bytes: number][] {
  const dataset = list.parsed?.value;
  // Edits share the arrays of the list that they began from, so those count once.
  const starts = dataset?.list.starts.source;
  const blocks = dataset?.rows?.blocks;
  return [
    [starts, (starts?.length ?? 0) * BYTES_PER_INTERVAL],
    [blocks, blocks?.reduce((sum, block) => sum + 2 * block.length, 0) ?? 0],
    [dataset?.list.offsets, dataset?.list.offsets.byteLength ?? 0],
    [list, 2 * (list.text?.length ?? 0)],
  ];
}

/** Three columns of doubles and one of ids. */
const BYTES_PER_INTERVAL = 28;

/** Drops the oldest entries to stay within the limits. The latest is kept however large it is. */
function withinLimits(past: IntervalsDocument[]): IntervalsDocument[] {
  const counted = new Set<unknown>();
  let total = 0;
  const tooOld = past.findLastIndex((doc, index) => {
    for (const [owner, bytes] of [doc.given, doc.second].flatMap(allocationsOf)) {
      if (!counted.has(owner) && index < past.length - 1) total += bytes;
      counted.add(owner);
    }
    return total > MAX_UNDO_BYTES;
  });
  return past.slice(tooOld + 1).slice(-MAX_UNDO_ENTRIES);
}

/** Changes in a row that have the same `gesture` are undone together. */
export function withChange(
  { doc, past, gesture: open }: History,
  change: Partial<IntervalsDocument>,
  gesture: string | null = null,
): History {
  const continues = gesture !== null && gesture === open;
  return {
    doc: { ...doc, ...change },
    past: continues ? past : withinLimits([...past, doc]),
    future: [],
    gesture,
  };
}

export function undone({ doc, past, future }: History): History | undefined {
  const earlier = past.at(-1);
  return (
    earlier && { doc: earlier, past: past.slice(0, -1), future: [...future, doc], gesture: null }
  );
}

export function redone({ doc, past, future }: History): History | undefined {
  const later = future.at(-1);
  return later && { doc: later, past: [...past, doc], future: future.slice(0, -1), gesture: null };
}
