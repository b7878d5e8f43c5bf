import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

const isColoured = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export const paint = (style: Style, text: string, stream: NodeJS.WriteStream = process.stderr): string =>
  isColoured(stream) && text !== '' ? styleText(style, text, { validateStream: false }) : text;

const MARKER_STYLES: Readonly<Record<string, Style>> = {
  '+': 'green',
  '-': 'red',
  '~': 'yellow',
  '-/+': 'red',
  '+/-': 'red',
  '<=': 'cyan',
};

/** A plan is read without colour, so that it can be redacted; this puts the colour back. */
export function paintPlan(text: string): string {
  if (!isColoured(process.stdout)) return text;
  return text
    .replace(
      /^( *)(-\/\+|\+\/-|<=|[-+~]) /gm,
      (_, indent: string, marker: string) =>
        `${indent}${paint(MARKER_STYLES[marker] ?? 'reset', marker, process.stdout)} `,
    )
    .replace(/^( {2}# .*|Plan: .*|No changes\.)/gm, (line) => paint('bold', line, process.stdout));
}

export const paintProblem = (text: string): string =>
  text.replace(/\b(error|warning):/, (label) => paint(['bold', label === 'error:' ? 'red' : 'yellow'], label));
