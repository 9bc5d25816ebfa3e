import { AREAS } from './areas/index.js';
import { Program } from './generate/program.js';

function replay(area, index, choices) {
  let at = 0;
  const program = new Program(() => choices[at++] ?? 0);
  AREAS[area].write(program, index);
  return program;
}

/** Lists of choices that are simpler than `choices` at one place. */
function* simplerAt(choices, at) {
  for (const size of [32, 8, 4, 3, 2, 1]) yield choices.toSpliced(at, size);
  if (choices[at] === 0) return;
  yield choices.with(at, 0);
  for (const size of [1, 2, 3, 5, 8]) yield choices.toSpliced(at, size + 1, 0);
}

/** The shortest program found within `seconds` for which `stillFails` holds. */
export async function shrink(area, index, program, stillFails, seconds) {
  const end = Date.now() + seconds * 1000;
  let best = program;
  for (let before; before !== best;) {
    before = best;
    for (let at = 0; at < best.choices.length && Date.now() < end; at++) {
      for (const choices of simplerAt(best.choices, at)) {
        const candidate = replay(area, index, choices);
        if (candidate.source.length >= best.source.length || !(await stillFails(candidate)))
          continue;
        best = candidate;
        at--;
        break;
      }
    }
  }
  return best;
}
