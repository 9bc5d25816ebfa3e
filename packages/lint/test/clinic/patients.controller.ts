import { Controller, Get, Inject, Logger, type LoggerService, Param, Put } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { AppLogger } from './audit.service.js';
import { ageBand, describe, orDefault, sha256, summarize } from './helpers.js';
import { Patient, PatientRepository } from './model.js';
import { PatientsService } from './patients.service.js';

@Controller('patients')
export class PatientsController {
  constructor(
    private readonly service: PatientsService,
    private readonly patients: PatientRepository,
    private readonly pino: PinoLogger,
    private readonly appLogger: AppLogger,
    @Inject('LOGGER') private readonly logger: LoggerService,
  ) {}

  @Get(':id')
  async show(@Param('id') id: number): Promise<Patient> {
    const patient = await this.patients.byId(id);
    // Leak: a helper that describes a patient
    this.logger.log(`showing ${describe(patient)}`);
    // Leak: health data, through the application's own logger class
    this.appLogger.verbose(`diagnoses: ${patient.diagnoses.join()}`);
    // Fine: an age band
    this.logger.log(`age: ${ageBand(patient.born)}`);
    // Fine: a helper's result, of which only the plan is logged
    this.logger.log(`plan: ${summarize(patient).plan}`);
    // Leak: what another service returns
    this.pino.info({ contact: await this.service.contactOf(id) }, 'contact shown');
    // Fine: a hash
    this.pino.info({ patient: sha256(patient.email) }, 'patient shown');
    return patient;
  }

  @Put(':id')
  async update(@Param('id') id: number, changes: Partial<Patient>): Promise<void> {
    const patient = await this.patients.byId(id);
    // Leak: a copy with no marks, which has the password's hash too
    this.pino.info({ ...patient, ...changes }, 'updated');
    // Fine: the names of the fields
    this.pino.info({ changed: Object.keys(changes) }, 'updated');
    await this.patients.insert({ email: orDefault(changes.email, patient.email) });
    // Fine: a helper that the line above gave raw values
    this.logger.log(`plan: ${orDefault(changes.plan, patient.plan)}`);
    // Leak: the class's own toString
    this.logger.log(`updated ${patient}`);
  }

  @Get('export')
  async export(): Promise<void> {
    const patients = await this.patients.all();
    // Leak: every address, in a batch job
    Logger.log(`exporting ${patients.map(({ email }) => email).join()}`, 'Export');
  }
}
