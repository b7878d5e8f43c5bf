import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { expandWord, literalWords, splitWords } from '../../src/config/words.js';
import { quoteWords } from '../../src/core/shell-words.js';
import { buildScript } from '../../src/steps/shell-script.js';
import { scopeOf } from '../support/config.js';

const nasty = fc.constantFrom(
  ...`' " \\ $ $( ) \` ; | & * ~ # {{ }} \${X} $X EOF -n % !`.split(' '),
  ' ',
  '\n',
  '\t',
  '$(echo run)',
  '{{ 1 }}',
  '\nEOF\n',
);
const anyText = fc.array(fc.oneof(nasty, fc.string({ unit: 'grapheme', maxLength: 3 }))).map((parts) => parts.join(''));

let scope;
beforeAll(async () => {
  scope = await scopeOf('targets: { dev: }', { X: 'expanded' });
});

const words = (text) => splitWords(text).words.flatMap((word) => expandWord(word, scope));

test.each([
  [`a 'b c' "d e"f\\ g ''`, ['a', 'b c', 'd ef g', '']],
  [`$X '$X' \\$X $$X $1 $NONE`, ['expanded', 'expanded', '$X', '$X', '$1', '']],
  [`a{{ "x | '" + '}}' }}b`, ["ax | '}}b"]],
  ['a \\\n  b', ['a', 'b']],
])('%j splits without a shell', (text, expected) => {
  expect([splitWords(text).shell, words(text)]).toEqual([false, expected]);
});

test.each(['a | b', 'a > f', 'a; b', 'a\nb', 'a "$(b)"', 'A=1 b', 'a ${X:-y}'])('%j needs a shell', (text) => {
  expect(splitWords(text).shell).toBe(true);
});

test('quoted words split back into themselves', () => {
  fc.assert(fc.property(fc.array(anyText), (list) => void expect(literalWords(quoteWords(list))).toEqual(list)));
});

test("a template's value arrives as exactly that text in a word", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      scope.provided.V = text;
      expect(words(`{{ env.V }} %{{ env.V }}% "{{ env.V }}" '{{ env.V }}.' $V`)).toEqual([
        text,
        `%${text}%`,
        text,
        `${text}.`,
        text,
      ]);
    }),
  );
});

describe.each(['bash', 'sh'])("a template's value arrives as exactly that text in %s", (shell) => {
  const forms = [
    ['unquoted', 'printf %s [@]'],
    ['double quotes', 'printf %s "[@]"'],
    ['single quotes', "printf %s '[@]'"],
    ['a substitution inside quotes', `printf %s "$(printf %s '[@]')"`],
    ['backticks', 'printf %s "`printf %s "[@]"`"'],
    ['after a comment with a quote', `# it's\nprintf %s "[@]"`],
    ['a case in a substitution', `printf %s "$(case a in a) printf %s '[@]';; esac)"`],
    ['a heredoc', `cat <<EOF\n[@]\nEOF`, '\n'],
    ['a quoted heredoc', `cat <<'EOF'; printf %s '.'\n[@]$X \\ \`it's\nEOF`, "$X \\ `it's\n."],
    ...(shell === 'bash' ? [['ANSI quotes', "printf %s $'[@]\\n'", '\n']] : []),
  ];
  test.each(forms)('%s', (_, form, after = '') => {
    const property = fc.property(anyText, (text) => {
      scope.provided.V = text;
      const script = buildScript(form.replace('@', '{{ env.V }}'), [], scope);
      const { stdout } = spawnSync(shell, ['-efc', script.text], {
        env: { ...process.env, ...script.values },
        encoding: 'utf8',
      });
      expect(stdout).toBe(`[${text}]${after}`);
    });
    fc.assert(property, { numRuns: 30 });
  });
});

test('arithmetic takes only numbers', () => {
  scope.provided.V = 'a[$(echo run)]';
  expect(() => buildScript('echo $(( (1) + {{ env.V }} ))', [], scope)).toThrow('must be a whole number');
});
