import { classified, Declassifiable, Standard } from 'blackbar';

// Called as functions, since Node strips types and compiles no decorators.
export class Email extends Declassifiable<string, 'Email'> {}
classified(Standard.Email)(Email);

export class StrictEmail extends Declassifiable<string, 'StrictEmail'> {}
classified(Standard.Email, { implicit: 'throw' })(StrictEmail);
