import { transform } from 'sucrase';
import { FUNCTION_NAMES } from '../names';

const lookUp = (name: string): string => `typeof ${name} === 'undefined' ? undefined : ${name}`;
const described = (name: string): string => `{ name: '${name}', value: ${lookUp(name)} }`;

/**
 * Turns JavaScript or TypeScript into a function that runs it and says what it declared. Every
 * line keeps its number. Throws a SyntaxError with a `loc` when the code cannot be parsed.
 */
export function compile(source: string, functionName: string): string {
  const { code } = transform(
    source.replace(/^\s*```\w*|```\s*$/g, (fence) => fence.replace(/\S/g, '')),
    {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    },
  );
  // Online judges run solutions as sloppy scripts, and many lean on that.
  const sloppy = code.replace(/^"use strict";/, '');
  // QuickJS blames a failed destructuring on the statement before it, so one is put on its line.
  const body = sloppy.replace(/(?<!(\(|export)\s*)^( *)(?=(const|let) *[[{])/gm, '$2void 0; ');
  const others = Object.values(FUNCTION_NAMES).map(described).join(', ');
  const findings = `[${described(functionName)}, ${lookUp('Solution')}, [${others}]]`;
  return `(function (exports, module, require) { return (() => { ${body}\n;return ${findings}; })(); })`;
}
