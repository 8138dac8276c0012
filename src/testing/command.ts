import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { console } from '../checker/javascript/guest/console';
import { CommandError } from '../cli/arguments';
import { runIntervals } from '../cli/intervals';

/** Runs an interval command in this process. The last line end is left off its output. */
export async function runCommand(
  [name, ...args]: string[],
  input = '',
): Promise<{ status: number; output: string; notes: string }> {
  const outcome = { status: 0, output: '', notes: '' };
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]) as never),
    vi.spyOn(process.stdout, 'on').mockReturnThis(),
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
      outcome.output += text;
      (done as unknown as () => void)();
      return true;
    }),
    vi.spyOn(console, 'error').mockImplementation((note) => (outcome.notes += `${note}\n`)),
  ];
  try {
    await runIntervals(name, args);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    outcome.status = error.exitCode;
    outcome.notes += error.message;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return { ...outcome, output: outcome.output.replace(/^\ufeff|\n$/g, '') };
}
