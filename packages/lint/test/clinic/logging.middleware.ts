import { Injectable, Logger, type NestMiddleware } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

@Injectable()
export class LoggingMiddleware implements NestMiddleware {
  private readonly logger = new Logger('HTTP');

  use(request: Request, _: Response, next: NextFunction): void {
    // Leak: every request's body, before anything has classified it
    this.logger.debug(`${request.method} ${JSON.stringify(request.body)}`);
    next();
  }
}
