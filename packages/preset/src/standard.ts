import { type DataClass, dataClass, taxonomy } from '@blackbar/classify';

const described = (description: string): DataClass => dataClass({ description });

/** The kinds of data that most services hold. `recommended()` has a rule for each. */
export class Standard {
  static readonly Email: DataClass = described('An email address');
  static readonly Phone: DataClass = described('A phone number');
  static readonly PersonName: DataClass = described("A person's name, or a part of it");
  static readonly IpAddress: DataClass = described("A client's IP address");
  static readonly BankAccount: DataClass = described('An IBAN or another bank account number');
  static readonly UserId: DataClass = described("A user's id or login name");
  static readonly DeviceId: DataClass = described("The id of a person's device or browser");
  static readonly PaymentCard: DataClass = described("A payment card's number");
  static readonly Credential: DataClass = described('A password, key, token or cookie');
  static readonly GovernmentId: DataClass = described('A passport, tax or social security number');
  static readonly Location: DataClass = described("A postal address, or a person's coordinates");
  static readonly Demographic: DataClass = described('A date of birth, gender or nationality');
  static readonly SpecialCategory: DataClass = described(
    'Health, biometrics, ethnicity, beliefs or sexual orientation',
  );
  static readonly UserContent: DataClass = described(
    "What a user wrote or stored, such as a prompt or a query's parameter",
  );

  private constructor() {}

  static {
    taxonomy('standard')(this as never);
    Object.freeze(this);
  }
}

export type StandardKind = Exclude<keyof typeof Standard, 'prototype'>;

/** The class that an engine gives to what it finds as a kind. */
export type ClassOf = (kind: StandardKind) => DataClass;
