// Makes a generated value unlike every other in its program, and keeps its shape. Where two values
// are equal by chance the releases differ on purpose, and a long log would always have such a pair.

const padded = (number, length) => String(number).padStart(length, '0');

/** Three consonants, so that the result is no common word. */
const lettersOf = (serial) =>
  padded(serial.toString(20), 3).replace(
    /./g,
    (digit) => 'bcdfghjklmnpqrstvwxz'[parseInt(digit, 20)],
  );

/** `text`, with `digits` in place of its last digits. */
function endingIn(text, digits) {
  const left = [...digits];
  return [...text]
    .reverse()
    .map((char) => (/\d/.test(char) ? (left.pop() ?? char) : char))
    .reverse()
    .join('');
}

function card(text, serial) {
  const digits = [...endingIn(text, `${padded(serial, 4)}0`).replace(/\D/g, '')].reverse();
  const sum = digits.reduce((all, d, at) => all + (at % 2 ? (d * 2) % 9 || (d > 0) * 9 : +d), 0);
  return endingIn(text, `${padded(serial, 4)}${(10 - (sum % 10)) % 10}`);
}

function iban(text, serial) {
  const rest = endingIn(text, padded(serial, 4)).slice(4);
  const moved = `${rest}${text.slice(0, 2)}00`.replaceAll(' ', '');
  const number = BigInt(moved.replace(/[A-Z]/g, (letter) => parseInt(letter, 36)));
  return `${text.slice(0, 2)}${padded(98n - (number % 97n), 2)}${rest}`;
}

const dayOf = (serial) => new Date(Date.UTC(1970, 0, serial)).toISOString().slice(0, 10);

/** The first row whose pattern fits a value says how to change it. */
const SHAPES = [
  [/^(?:\d[ -]?){15,16}$/, card],
  [/^[A-Z]{2}\d\d[A-Z\d ]{18,}$/, iban],
  [/^\d{4}-\d\d-\d\d/, (text, serial) => dayOf(serial) + text.slice(10)],
  [
    /(?:\d+\.){3}\d+$/,
    (text, serial) =>
      text.replace(/\d+\.\d+$/, `${100 + Math.floor(serial / 100)}.${100 + (serial % 100)}`),
  ],
  [/@.*\.\w+$/, (text, serial) => text.replace('@', `${lettersOf(serial)}@`)],
  [/^Basic /, (_, serial) => `Basic ${btoa(`app:opensesame${lettersOf(serial)}`)}`],
  [/^sid=/, (text, serial) => text.replace(/;|$/g, `${lettersOf(serial)}$&`)],
  [/^-----/, (text, serial) => text.replace('TUF', lettersOf(serial))],
  [/^[A-Z\d]{20}$/, (text, serial) => text.slice(0, -3) + lettersOf(serial).toUpperCase()],
  [/^[\w.-]{30,}$/, (text, serial) => text.slice(0, -3) + lettersOf(serial)],
  [/\d{4}$/, (text, serial) => endingIn(text, padded(serial, 4))],
  [/^/, (text, serial) => text + lettersOf(serial)],
];

/** One of `values`. In a program with the trait, it is changed so that no other value equals it. */
export function pickValue(p, values) {
  const value = p.pick(values);
  if (!p.has('unrepeated values') || (typeof value !== 'string' && typeof value !== 'number'))
    return value;
  const serial = Number(p.name(''));
  if (typeof value === 'number') return value * 10_000 + serial + 700_000;
  return SHAPES.find(([pattern]) => pattern.test(value))[1](value, serial);
}
