import { useEffect } from 'react';
import { STRING_METHODS } from '../../engine/strings/methods';
import { Query } from '../../job/query';
import { evaluateStrings } from '../../lesson/strings';
import { createController } from '../../store/controller';
import { notify, useNotices } from '../../store/notices';
import { useStrings } from '../../store/strings';

export const useStringLesson = createController(
  useStrings,
  ({ a, b, methodId }): [string, string, string | null] => [a, b, methodId],
  (a, b, id) =>
    evaluateStrings(
      { a, b },
      STRING_METHODS.find((method) => method.id === id) ?? STRING_METHODS[0],
    ),
);

/** The methods load with their tab, so this is where a link's method is checked against them. */
export function useMethodCheck(): void {
  const method = useStrings(({ methodId }) => methodId);
  useEffect(() => {
    const query = new Query({ method });
    const ids = STRING_METHODS.map(({ id }) => id);
    if (query.choice('method', ids, ids[0]) || method === null) return;
    useStrings.setState({ methodId: null });
    notify(...query.notes, ...useNotices.getState().notices);
  }, [method]);
}
