// The same cases for vitest and for jest.
module.exports = ({ test, expect }, { Classified, SensitiveMap, taxonomy }, classifiedEquality) => {
  expect.addEqualityTesters([classifiedEquality]);
  class Key extends Classified {}
  class Pin extends Classified {}
  class Phone {
    country = 'US';
    #number;
    constructor(number) {
      this.#number = number;
    }
    get number() {
      return this.#number;
    }
  }
  const Kinds = taxonomy('kinds', ['A', 'B']);

  test('containers are equal by type, data class and value', () => {
    expect({ keys: [new Key('a')] }).toStrictEqual({ keys: [new Key('a')] });
    expect(new Set([new Key({ a: new Map([[1, 2]]) })])).toEqual(
      new Set([new Key({ a: new Map([[1, 2]]) })]),
    );
    expect({ key: new Key('a'), b: 1 }).toMatchObject({ key: new Key('a') });
    expect(new Key('a')).toEqual(expect.any(Key));
    for (const other of [new Key('b'), new Pin('a'), 'a', String(new Key('a'))])
      expect(new Key('a')).not.toEqual(other);
    expect({ key: new Key('a') }).not.toMatchObject({ key: new Key('b') });
    expect(new Key(new Phone(1))).not.toEqual(new Key(new Phone(2)));
    expect(Kinds.A.classify('a')).not.toEqual(Kinds.B.classify('a'));
  });

  test('sensitive maps are equal by their entries', () => {
    const map = (value) => new SensitiveMap([[new Key('a'), [new Pin(value)]]]);
    expect(map(1)).toEqual(map(1));
    expect(map(1)).not.toEqual(map(2));
    expect(map(1)).not.toEqual(map(1).set('b', 1));
    expect(new SensitiveMap([[new Key('a'), 1]])).not.toEqual(
      new SensitiveMap([[new Pin('a'), 1]]),
    );
    expect(map(1)).toEqual(new SensitiveMap([[new Key('a'), [expect.any(Pin)]]]));
    const holding = (number) => new SensitiveMap([['a', { phone: new Phone(number) }]]);
    expect(holding(1)).toEqual(holding(1));
    expect(holding(1)).not.toEqual(holding(2));
  });

  test('a failure shows neither value', () => {
    const compare = () => expect({ key: new Key('kq7Zx9') }).toEqual({ key: new Key('Vw3mPt') });
    expect(compare).toThrow();
    expect(compare).not.toThrow(/kq7Zx9|Vw3mPt/);
  });
};
