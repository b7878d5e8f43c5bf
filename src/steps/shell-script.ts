import type { Scope } from '../config/scope.js';
import { templateAt } from '../config/template.js';
import { fail, type Place } from '../core/problems.js';
import { toText } from '../core/values.js';

/** A script in which each template's value is a variable, so that no value is ever read as code. */
export interface Script {
  readonly text: string;
  readonly values: Readonly<Record<string, string>>;
}

type Quoting = 'none' | 'double' | 'single' | 'ansi' | 'arithmetic' | 'heredoc' | 'raw heredoc';

interface Frame {
  readonly quoting: Quoting;
  readonly closer?: string;
  /** Inside `$(case …)`, a `)` ends a pattern and not the substitution. */
  cases?: number;
}

const HEREDOC = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\?[^\s;&|<>()'"])+)/y;

/** Follows the shell's quoting far enough to refer to a variable rightly at each template. `extra` words are appended. */
export function buildScript(source: string, extra: readonly string[], scope: Scope, at: Place | undefined): Script {
  const values: Record<string, string> = {};
  const refer = (value: string): string => {
    const name = `TERRASCRIPT_VALUE_${Object.keys(values).length}`;
    values[name] = value;
    return `\${${name}}`;
  };
  const asWords = (words: readonly string[]): string => words.map((word) => `"${refer(word)}"`).join(' ');

  function substitute(text: string, start: number, quoting: Quoting): [replacement: string, length: number] {
    const template = templateAt(text, start);
    const { length } = template.text;
    const alone = quoting === 'none' && !/[^\s;&|()]/.test(text.charAt(start - 1) + text.charAt(start + length));
    const found = scope.evaluate(template, at);
    if (alone && Array.isArray(found)) return [asWords(found.map(toText)), length];
    const value = found === null ? scope.evaluateText(template, at) : toText(found);
    // Arithmetic would evaluate the text, commands and all.
    if (quoting === 'arithmetic' && !/^-?\d+$/.test(value)) {
      fail(`${template.text} must be a whole number inside (( ))`, at);
    }
    const reference = refer(value);
    const wrapped: Partial<Record<Quoting, string>> = {
      none: `"${reference}"`,
      single: `'"${reference}"'`,
      ansi: `'"${reference}"$'`,
    };
    return [wrapped[quoting] ?? reference, length];
  }

  function convert(text: string, outermost: Quoting): string {
    const frames: Frame[] = [{ quoting: outermost }];
    const heredocs: { end: string; stripTabs: boolean; raw: boolean; position: number }[] = [];
    const out: string[] = [];
    let index = 0;
    const copy = (length: number): void => void out.push(text.slice(index, (index += length)));
    const open = (length: number, quoting: Quoting, closer: string): void => {
      frames.push({ quoting, closer });
      copy(length);
    };

    function readHeredocs(): void {
      for (const { end, stripTabs, raw, position } of heredocs.splice(0)) {
        const lines = text.slice(index).split('\n');
        const last = lines.findIndex((line) => (stripTabs ? line.replace(/^\t+/, '') : line) === end);
        const body = lines
          .slice(0, last < 0 ? undefined : last)
          .map((line) => `${line}\n`)
          .join('');
        index += body.length + (lines[last]?.length ?? 0) + 1;
        // A quoted heredoc expands nothing, so it becomes an unquoted one with its own text escaped.
        const marker = `TERRASCRIPT_END_${position}`;
        out[position] = `<<${stripTabs ? '-' : ''}${marker}`;
        out.push(convert(body, raw ? 'raw heredoc' : 'heredoc'), `${marker}\n`);
      }
    }

    while (index < text.length) {
      const frame = frames.at(-1) ?? { quoting: outermost };
      const { quoting, closer } = frame;
      const character = text.charAt(index);
      const ahead = (start: string): boolean => text.startsWith(start, index);
      const startsWord = !/[^\s;&|(]/.test(text.charAt(index - 1));
      const plain = quoting === 'single' || quoting === 'raw heredoc';
      HEREDOC.lastIndex = index;
      const heredoc = quoting === 'none' && text[index - 1] !== '<' ? HEREDOC.exec(text) : null;

      if (ahead('{{')) {
        const [replacement, length] = substitute(text, index, quoting);
        out.push(replacement);
        index += length;
      } else if (!plain && (ahead('\\{{') || ahead('${{'))) {
        // A backslash or a dollar sign must not join the reference that follows it.
        out.push(character === '$' && quoting === 'ansi' ? '' : '\\');
        copy(1);
      } else if (closer && ahead(closer) && !(closer === ')' && frame.cases)) {
        frames.pop();
        copy(closer.length);
      } else if (plain) {
        if (quoting === 'raw heredoc' && '\\$`'.includes(character)) out.push('\\');
        copy(1);
      } else if (character === '\\') copy(2);
      else if (quoting === 'ansi') copy(1);
      else if (ahead('$((')) open(3, 'arithmetic', '))');
      else if (ahead('$(')) open(2, 'none', ')');
      else if (character === '`') open(1, 'none', '`');
      else if (quoting === 'arithmetic' && character === '(') open(1, 'arithmetic', ')');
      else if (quoting !== 'none') copy(1);
      else if (ahead('((')) open(2, 'arithmetic', '))');
      else if (character === '(' && !frame.cases) open(1, 'none', ')');
      else if (ahead("$'")) open(2, 'ansi', "'");
      else if (character === "'") open(1, 'single', "'");
      else if (character === '"') open(1, 'double', '"');
      else if (character === '#' && startsWord) copy(`${text}\n`.indexOf('\n', index) - index);
      else if (heredoc) {
        const [opening, dash, word = ''] = heredoc;
        const end = word.replace(/['"\\]/g, '');
        heredocs.push({ end, stripTabs: dash === '-', raw: end !== word, position: out.length });
        copy(opening.length);
      } else {
        const keyword = startsWord ? /^(case|esac)\b/.exec(text.slice(index, index + 5))?.[1] : undefined;
        if (keyword) {
          frame.cases = Math.max(
            0,
            (frame.cases ?? 0) + (keyword === 'case' && /^case\s.*\sin\b/.test(text.slice(index)) ? 1 : -1),
          );
        }
        copy(1);
        if (character === '\n') readHeredocs();
      }
    }
    return out.join('');
  }

  const text = convert(source, 'none');
  return { text: extra.length > 0 ? `${text.trimEnd()} ${asWords(extra)}` : text, values };
}
