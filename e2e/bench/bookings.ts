import { seededRng } from '../../src/engine/random';
import { MILLION } from './lists';

const QUARTER_HOUR = 15 * 60_000;

export interface Booking {
  id: number;
  room: string;
  guest: string;
  start: number;
  end: number;
}

/** Two years of bookings for 200 rooms, in no order. */
export function bookings(count = MILLION): Booking[] {
  const rng = seededRng(1);
  return Array.from({ length: count }, (_, row) => {
    const start = Date.UTC(2025, 0) + rng(0, 70_000) * QUARTER_HOUR;
    const end = start + rng(1, 12) * QUARTER_HOUR;
    return {
      id: row + 1,
      room: `Room ${rng(1, 200)}`,
      guest: `Guest ${rng(1, 50_000)}`,
      start,
      end,
    };
  });
}

export const iso = (time: number): string =>
  new Date(time).toISOString().slice(0, 16).replace('T', ' ');

/** With `join`, the two ends share one cell. */
export function bookingsCsv(write = iso, quote = '', join?: string): string {
  const endsOf = (...ends: string[]): string[] => (join ? [ends.join(join)] : ends);
  const rows = bookings().map(({ id, room, guest, start, end }) => [
    ...[id, room, guest],
    ...endsOf(write(start), write(end)),
  ]);
  return [['id', 'room', 'guest', ...(join ? ['when'] : ['start', 'end'])], ...rows]
    .map((cells) => `${cells.map((cell) => quote + cell + quote).join()}\n`)
    .join('');
}
