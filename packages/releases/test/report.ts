// What a run prints about one program.

const indent = (text) => text.replace(/^/gm, '    ');

/** The part of a result around its first difference from `other`. */
function excerpt(text, other) {
  let at = 0;
  while (at < text.length && text[at] === other[at]) at++;
  const [start, end] = [Math.max(0, at - 150), at + 250];
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

export function describeDifference({ release, label, was, now, traits, correction }, isWhole) {
  const shown = (text, other) => indent((isWhole ? text : excerpt(text, other)) || '(nothing)');
  const verdict = correction ? `passes as "${correction.name}"` : 'FAILS';
  return [
    `  ${label} ${verdict}. Traits: ${[...traits].join(', ') || 'none'}.`,
    `  ${release} gave:`,
    shown(was, now),
    '  Today gives:',
    shown(now, was),
  ].join('\n');
}

export function describeProgram(program, differences) {
  const parts = differences.map((each) => describeDifference(each, true));
  return [indent(program.source), ...parts].join('\n\n');
}
