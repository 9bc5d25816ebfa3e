import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SECRET, shownBy, start, startInTerminal, temporaryFolder } from '../../test/programs.js';

const ASK = `
  const ask = (prompt = 'Key: ') =>
    promptSensitive(prompt, { into: Text }).then((text) => text.declassify(), (e) => e.code ?? e.message);`;

// Node resets the terminal as it exits, so the mode is compared while the program still runs.
const MODE = `
  import { execSync } from 'node:child_process';
  const mode = () => String(execSync('stty -g', { stdio: [0, 'pipe', 2] }));
  const before = mode();`;

describe('in a terminal', () => {
  test('a paste with accents, a backspace and Enter in one chunk is not echoed', async () => {
    const { type, done } = startInTerminal(`${ASK}${MODE}
      show([(await ask()) === 'pâté-😀ñ', mode() === before]);
      process.stderr.write('Name: ');
      process.stdin.once('data', () => process.stdin.destroy());`);
    await type('Key: ', 'pâté-😀é\x7fñ\r');
    await type('Name: ', 'echoed\r');
    expect(await done).toMatchObject({ screen: 'Key: \n[true,true]\nName: echoed\n', code: 0 });
  });

  test('Ctrl-C halfway ends the program by SIGINT, with the terminal restored', async () => {
    const { type, done } = startInTerminal(
      `${ASK} await ask(); show('went on');`,
      'before=$(stty -g); "$@"; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored',
    );
    await type('Key: ', `${SECRET}\x03`);
    expect((await done).screen).toBe('Key: \nstatus 130\nrestored\n');
  });

  test('Ctrl-C reaches a SIGINT listener and rejects, and so does Ctrl-D', async () => {
    const { type, done } = startInTerminal(`${ASK}${MODE}
      process.on('SIGINT', () => show(['SIGINT', mode() === before]));
      show(await ask('One: '));
      show([await ask('Two: '), mode() === before]);
      show(await ask('Three: '));`);
    await type('One: ', `${SECRET}\x03`);
    await type('Two: ', '\x04');
    await type('Three: ', 'ok\r');
    expect((await done).screen).toBe(
      'One: \n["SIGINT",true]\n"ABORT_ERR"\nTwo: \n["ERR_END_OF_INPUT",true]\nThree: \n"ok"\n',
    );
  });

  test('a paste of two lines answers two prompts, and raw mode is kept', async () => {
    const { type, done } = startInTerminal(`${ASK}
      process.stdin.setRawMode(true);
      show([await Promise.all([ask('One: '), ask('Two: ')]), process.stdin.isRaw]);`);
    await type('One: ', 'a\r\nb\r');
    expect((await done).screen).toBe('One: \nTwo: \n[["a","b"],true]\n');
  });

  test('an open readline neither echoes the line nor remembers it', async () => {
    const { type, done } = startInTerminal(`${ASK}
      import { createInterface } from 'node:readline/promises';
      const readline = createInterface({ input: process.stdin, output: process.stdout });
      await readline.question('User: ');
      const { length } = await ask();
      await readline.question('Host: ');
      readline.close();
      show([length, readline.history]);`);
    await type('User: ', 'ann\r');
    await type('Key: ', `${SECRET}\r`);
    await type('Host: ', 'db\r');
    const { screen } = await done;
    expect(screen).toContain('[13,["db","ann"]]');
    expect(screen).not.toContain(SECRET);
  });
});

describe('on a pipe', () => {
  const input = '\ufeffé one\r\n\nthree';
  const FIVE = `${ASK} for (let i = 0; i < 5; i++) show(await ask());`;
  const answers = ['é one', '', 'three', 'ERR_END_OF_INPUT', 'ERR_END_OF_INPUT'];

  test('each call takes the next line', async () => {
    expect(await shownBy(FIVE, { input })).toEqual(answers);
  });

  test('a file works the same', async () => {
    const file = join(temporaryFolder(), 'input');
    writeFileSync(file, input);
    expect(await shownBy(FIVE, { env: { file }, shell: 'exec <"$file"' })).toEqual(answers);
  });

  test.each([
    ['bytes', ''],
    ['text', "process.stdin.setEncoding('utf8');"],
  ])('the rest is left for the next reader, as %s', async (_name, setUp) => {
    const source = `${ASK}${setUp}
      show(await Promise.all([ask(), ask()]));
      let rest = '';
      process.stdin.on('data', (data) => (rest += data)).on('end', () => show(rest));`;
    expect(await shownBy(source, { input: 'á\nb\nrést\n' })).toEqual([['á', 'b'], 'rést\n']);
  });

  test('the program ends although the pipe stays open', async () => {
    const { child, done } = start(`${ASK} show([await ask(), await ask()]);`);
    child.stdin.write('a\nb\nc');
    expect(await done).toMatchObject({ stdout: '["a","b"]\n', code: 0 });
  });

  test('bytes that are not UTF-8 are refused as text and taken as SecretBytes', async () => {
    const source = `${ASK}
      show(await ask());
      show(await ask());
      show((await promptSensitive('', { into: SecretBytes })).exec((bytes) => [...bytes]));`;
    expect(
      await shownBy(source, { input: Buffer.from([0xe9, 10, 0x61, 0, 10, 0xe9, 1, 10]) }),
    ).toEqual([
      expect.stringContaining('not UTF-8'),
      expect.stringContaining('not UTF-8'),
      [0xe9, 1],
    ]);
  });

  test('a wrong call costs no input, and the type’s own rules apply', async () => {
    const source = `
      class Card extends Classified {}
      classified(DataClass.parse('t/card'), { wrap: false, allowLabel: true, preview: (n) => n.at(-1) })(Card);
      for (const args of [[{ into: Card }], ['Card: '], ['Card: ', { into: String }]])
        await promptSensitive(...args).catch((error) => show(error.message));
      const card = await promptSensitive('Card: ', { into: Card, label: 'main' });
      show([card instanceof Card, card.label, card.preview]);`;
    expect(await shownBy(source, { input: '123\n' })).toEqual([
      expect.stringContaining('needs the text to show'),
      expect.stringContaining('`into` of promptSensitive() needs a class'),
      expect.stringContaining('`into` of promptSensitive() needs a class'),
      [true, 'main', '3'],
    ]);
  });
});
