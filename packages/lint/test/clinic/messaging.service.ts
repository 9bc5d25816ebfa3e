import { Injectable, Logger } from '@nestjs/common';

export interface SmsGateway {
  send(to: string, text: string): Promise<void>;
}

@Injectable()
export class HttpSmsGateway implements SmsGateway {
  private readonly logger = new Logger(HttpSmsGateway.name);

  async send(to: string, text: string): Promise<void> {
    const response = await fetch('http://localhost/sms', { method: 'POST', body: `${to} ${text}` });
    if (!response.ok) this.logger.warn(`could not reach ${to}: ${response.status}`);
  }
}

@Injectable()
export class MailService {
  private readonly logger = new Logger(MailService.name);

  async sendWelcome(to: string): Promise<void> {
    await this.deliver({ to, template: 'welcome' });
    this.logger.log(`welcome mail sent to ${to}`);
  }

  async deliver(mail: { to: string; template: string }): Promise<string> {
    const response = await fetch('http://localhost/mail', { body: JSON.stringify(mail) });
    this.logger.debug(`${mail.template}: ${response.status}`);
    return response.headers.get('message-id') ?? '';
  }
}
