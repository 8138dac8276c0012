import { argv } from 'node:process';
import { DuckDBInstance } from '@duckdb/node-api';

// Merges bookings by room, as the peer of `isomerge merge --group room`. It goes from CSV to CSV or,
// with no format for times, from JSON Lines to JSON.

const [input, output, timeFormat] = argv.slice(2);
const ends = `start: 'TIMESTAMP', "end": 'TIMESTAMP'`;
const [source, format] = timeFormat
  ? [
      `read_csv('${input}', timestampformat = '${timeFormat}', types = {${ends}})`,
      `TIMESTAMPFORMAT '%Y-%m-%d %H:%M'`,
    ]
  : [
      `read_json('${input}', columns = {room: 'VARCHAR', ${ends}})`,
      `FORMAT json, ARRAY true, TIMESTAMPFORMAT '%Y-%m-%d %H:%MZ'`,
    ];
const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`
  COPY (
    WITH bookings AS (
      FROM ${source}
    ), reached AS (
      SELECT room, start, "end", max("end") OVER (
        PARTITION BY room ORDER BY start ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
      ) AS reach FROM bookings
    ), numbered AS (
      SELECT *, count_if(reach IS NULL OR start > reach) OVER (PARTITION BY room ORDER BY start) AS run
      FROM reached
    )
    SELECT room AS "group", min(start) AS start, max("end") AS "end"
    FROM numbered GROUP BY room, run ORDER BY room, start
  ) TO '${output}' (${format})`);
