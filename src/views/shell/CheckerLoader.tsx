import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/** Fetches the editor only when its tab is opened. Unlike `lazy`, it asks again after a failure. */
export function CheckerLoader(): ReactNode {
  const [{ Tab, failed }, setLoaded] = useState<{ Tab?: ComponentType; failed?: true }>({});
  useEffect(() => {
    import('../checker/CheckerTab').then(
      ({ CheckerTab }) => setLoaded({ Tab: CheckerTab }),
      () => setLoaded({ failed: true }),
    );
  }, []);
  if (failed) throw new Error('The editor could not be loaded. Check the connection, then reload.');
  return Tab ? <Tab /> : <p className="muted">Loading the editor…</p>;
}
