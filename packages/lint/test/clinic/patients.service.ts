import { ConflictException, Inject, Injectable, Logger, NotFoundException } from '@nestjs/common';
import { Standard } from 'blackbar';
import { AuditService } from './audit.service.js';
import * as helpers from './helpers.js';
import { MailService, type SmsGateway } from './messaging.service.js';
import { engine, Patient, PatientRegistered, PatientRepository, SignUpDto } from './model.js';

@Injectable()
export class PatientsService {
  private readonly logger = new Logger(PatientsService.name);
  private readonly bounced: string[] = [];

  constructor(
    private readonly patients: PatientRepository,
    private readonly mail: MailService,
    private readonly audit: AuditService,
    @Inject('SMS') private readonly sms: SmsGateway,
  ) {}

  async signUp(dto: SignUpDto): Promise<number> {
    // Leak: the request's body as JSON, with its password
    this.logger.debug(`sign-up: ${JSON.stringify(dto)}`);
    // Fine: the record itself, whose marks hold
    this.logger.debug(dto);
    // Fine: a yes or no about the address
    this.logger.log(`disposable: ${helpers.isDisposable(dto.email)}`);
    const email = helpers.normalizeEmail(dto.email);
    if (await this.patients.byEmail(email)) {
      // Leak: the normalised address, in an exception
      throw new ConflictException(`${email} is already registered`);
    }
    const { id } = await this.patients.insert({ ...dto, email });
    // Fine: the id of a row that was made from raw values
    this.logger.log(`created patient ${id}`);
    // Leak: an event object that carries the address
    this.logger.log(new PatientRegistered(id, dto.email));
    // Leak: an injected service logs its argument
    await this.mail.sendWelcome(dto.email);
    // Fine: the domain alone
    this.logger.log(`sign-up from ${helpers.domainOf(dto.email)}`);
    return id;
  }

  async logIn({ email, locale }: SignUpDto): Promise<Patient> {
    const patient = await this.patients.byEmail(email);
    if (patient === null) {
      // Leak: the address of a failed log-in
      this.logger.warn(`failed log-in for ${email}`);
      // Fine: its token
      this.logger.warn(`failed log-in for ${engine.redactText(email, Standard.Email)}`);
      // Fine: an exception with no personal data
      throw new NotFoundException(`no such patient (${locale})`);
    }
    // Leak: an audit trail that is two calls away from the logger
    this.audit.record('log-in', { who: patient.email });
    // Fine: the same trail, with the id
    this.audit.record('log-in', { who: patient.id });
    // Fine: the service is given the record and logs only its id
    this.audit.touched(patient);
    return patient;
  }

  async remind(id: number): Promise<void> {
    const patient = await this.patients.byId(id);
    // Leak: a getter that joins two names
    this.logger.log(`reminding ${patient.fullName}`);
    // Fine: a getter over the id
    this.logger.log(`reminding ${patient.reference}`);
    // Leak: a service that is injected by its interface logs the number when it fails
    await this.sms.send(patient.phone, 'See you tomorrow');
    // Fine: a masked number
    this.logger.log(`texted ${helpers.maskPhone(patient.phone)}`);
    // Fine: the service sends to the address and logs the template
    const messageId = await this.mail.deliver({ to: patient.email, template: 'reminder' });
    // Fine: what it returns has nothing of the address
    this.logger.log(`queued ${messageId}`);
  }

  async contactOf(id: number): Promise<string> {
    const patient = await this.patients.byId(id);
    return patient.phone || patient.email;
  }

  noteBounce(patient: Patient): void {
    this.bounced.push(patient.email);
  }

  reportBounces(): void {
    // Leak: addresses that another method collected
    this.logger.warn(`bounced today: ${this.bounced.join(', ')}`);
    // Fine: how many there are
    this.logger.warn(`bounced today: ${this.bounced.length}`);
  }
}
