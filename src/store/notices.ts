import { create } from 'zustand';

/** Things to tell the user that belong to no one field. They stay until dismissed or replaced. */
export const useNotices = create<{ notices: string[] }>(() => ({ notices: [] }));

export function notify(...notices: string[]): void {
  useNotices.setState({ notices });
}
