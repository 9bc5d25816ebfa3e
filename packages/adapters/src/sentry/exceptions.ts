import { builtinOf, isContainer, isObject } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import { hasMarks, spreadable } from '../shared/marks.js';
import { errorMessage } from '../shared/telemetry.js';
import { revised } from './attributes.js';
import type { Cuts } from './cuts.js';
import { redactMessage } from './messages.js';

/** What an event was made from. */
export interface Origin {
  readonly thrown: unknown;
  readonly cuts: Cuts;
  /** The client's parser of stacks. */
  readonly parse: ((stack: string, linesToSkip: number) => unknown[]) | undefined;
}

interface Exception extends Fields {
  mechanism?: { parent_id?: number; exception_id?: number; source?: string };
}

/** The error behind one of an event's exceptions, which say how they are linked to the first. */
function errorOf(exception: Exception, all: Exception[], thrown: unknown): Fields | undefined {
  const { parent_id: parentId, source = '' } = exception.mechanism ?? {};
  let error = exception === all.at(-1) ? thrown : undefined;
  const later = all.slice(all.indexOf(exception) + 1);
  const parent = later.find(({ mechanism }) => mechanism?.exception_id === parentId);
  if (parentId !== undefined && parent !== undefined) {
    error = errorOf(parent, all, thrown);
    for (const key of source.match(/\w+/g) ?? []) error = (error as Fields | undefined)?.[key];
  }
  return isObject(error) && builtinOf(error) === 'error' ? error : undefined;
}

export function redactFrames(walk: Walk, stacktrace: Fields, forged = 0): Fields {
  const vars = (given: unknown): unknown => walk.scrub(given);
  const text = (given: unknown): unknown => redactMessage(walk, given);
  // A frame with no line may be a line of another message, which a program has added to the stack.
  const inText = { vars, filename: text, module: text, function: text };
  return revised(stacktrace, {
    frames: (frames: Fields[]) =>
      frames
        .slice(0, Math.max(frames.length - forged, 0))
        .map((frame) => revised(frame, frame.lineno === undefined ? inText : { vars })),
  });
}

export function redactExceptions(
  walk: Walk,
  event: Fields,
  all: Exception[],
  { thrown, parse, cuts }: Origin,
): Fields[] {
  return all.map((exception) => {
    const value = cuts.wholeOf(exception.value);
    const error = errorOf(exception, all, thrown);
    const isClassified = isContainer(error?.message) || hasMarks(error);
    const marked = isClassified ? (spreadable(error)!.message ?? '') : undefined;
    // Where no mark concerns the message, what an integration or a hook took out of it stays out.
    const isUnmarked = !isClassified || (typeof marked === 'string' && marked === error!.message);
    const given = isUnmarked ? value : marked;
    // `captureMessage` makes an exception of its text, to carry a stack.
    const isMessage = error === undefined && (isObject(value) || value === event.message);
    const shown = isMessage ? redactMessage(walk, value) : errorMessage(walk, given);

    // The parser takes any line with the word "at" for a frame, those of the message too.
    const raw = error?.message ?? value;
    const isHidden = shown !== value && !isMessage && typeof raw === 'string';
    const forged = isHidden ? (parse?.(raw, 1).length ?? 0) : 0;
    return revised(
      { ...exception, value: cuts.cut(walk, exception.value, shown) },
      {
        type: (type) => walk.scrub(type, walk.rules.free),
        stacktrace: (stacktrace: Fields) => redactFrames(walk, stacktrace, forged),
        mechanism: (mechanism: Fields) => revised(mechanism, { data: (data) => walk.scrub(data) }),
      },
    );
  });
}
