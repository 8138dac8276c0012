export const PROBLEM_NAMES = ['isomorphic', 'insert', 'merge'] as const;
export type ProblemName = (typeof PROBLEM_NAMES)[number];

export const FUNCTION_NAMES: Record<ProblemName, string> = {
  isomorphic: 'isIsomorphic',
  insert: 'insert',
  merge: 'merge',
};
