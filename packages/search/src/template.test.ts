import { DataClass } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { templateFinder } from './template.js';

test.each([
  ['ships to {}\n', 'it ships to 7 Elm Row', ['7 Elm Row']],
  ['ships to {}\n', 'ships to 7 Elm Row\r\nships to Oak Way\nok', ['7 Elm Row', 'Oak Way']],
  ['\n{} signed in', 'Ada King signed in\nBo Li signed in', ['Ada King', 'Bo Li']],
  ['\nhi {}\n', 'hi Ada King\nhi Bo\nsay hi there', ['Ada King', 'Bo']],
])(
  'a line break at the edge of %j also stands for the edge of the text',
  (template, text, values) => {
    const found = [];
    templateFinder(template, DataClass.parse('t/id'))(text, found, Infinity);
    expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(values);
  },
);
