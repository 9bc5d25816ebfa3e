// A clinic's NestJS service, which is linted and never run. A comment that starts with "Leak" or
// "Fine" says what the next line is. The labels are model-labelled, by what would reach the output.
import { classified, Declassifiable, loggedAs, notLogged, recommended, Standard } from 'blackbar';

export const engine = recommended({ key: process.env.LOG_KEY }).build();

@classified(Standard.PaymentCard)
export class CardNumber extends Declassifiable<string, 'CardNumber'> {}

@classified(Standard.Credential)
export class ApiKey extends Declassifiable<string, 'ApiKey'> {}

export class Patient {
  id = 0;
  plan = 'basic';
  @loggedAs(Standard.Email) email = '';
  @loggedAs(Standard.Phone) phone = '';
  @loggedAs(Standard.PersonName) firstName = '';
  @loggedAs(Standard.PersonName) lastName = '';
  @loggedAs(Standard.Demographic) born = new Date();
  @loggedAs(Standard.SpecialCategory) diagnoses: string[] = [];
  @notLogged passwordHash = '';

  get fullName(): string {
    return `${this.firstName} ${this.lastName}`;
  }

  get reference(): string {
    return `P-${this.id}`;
  }

  toString(): string {
    return `${this.id} <${this.email}>`;
  }
}

export class SignUpDto {
  @loggedAs(Standard.Email) email = '';
  @notLogged password = '';
  locale = 'en';
}

export class PatientRegistered {
  constructor(
    readonly patientId: number,
    readonly email: string,
  ) {}
}

export abstract class PatientRepository {
  abstract all(): Promise<Patient[]>;
  abstract byId(id: number): Promise<Patient>;
  abstract byEmail(email: string): Promise<Patient | null>;
  abstract insert(row: object): Promise<{ id: number }>;
}
