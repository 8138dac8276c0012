/** What an input comes to: a value to show, or what is wrong with it. */
export type Evaluation<Value, Errors> =
  { value: Value; errors?: never } | { value?: never; errors: Errors };
