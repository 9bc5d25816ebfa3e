import { ConsoleLogger, Injectable, Logger } from '@nestjs/common';

@Injectable()
export class AppLogger extends ConsoleLogger {}

@Injectable()
export class AuditService {
  private readonly logger = new Logger(AuditService.name);

  record(action: string, details: Record<string, unknown>): void {
    this.write({ action, at: Date.now(), ...details });
  }

  touched(subject: { id: number }): void {
    this.write({ action: 'touched', id: subject.id });
  }

  private write(entry: object): void {
    this.logger.log(JSON.stringify(entry));
  }
}
