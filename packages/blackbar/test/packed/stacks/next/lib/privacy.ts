import { classified, Declassifiable, loggedAs, Standard } from 'blackbar';

@classified(Standard.Email)
export class Email extends Declassifiable<string, 'Email'> {}

@classified(Standard.PersonName, { implicit: 'throw' })
export class CustomerName extends Declassifiable<string, 'CustomerName'> {}

export class Account {
  @loggedAs(Standard.Email) login = process.env.EMAIL;
}

// From the environment, so that a value in a response cannot have come from the bundled source.
export const customer = () => ({
  email: new Email(process.env.EMAIL!),
  name: new CustomerName(process.env.NAME!),
});
