import { Body, ConflictException, Controller, Get, Logger, Post } from '@nestjs/common';
import { DataSource, QueryFailedError, type Repository } from 'typeorm';
import { SignUp, User } from './user.js';

@Controller('users')
export class UsersController {
  private readonly logger = new Logger(UsersController.name);
  private readonly users: Repository<User>;

  constructor(database: DataSource) {
    this.users = database.getRepository(User);
  }

  @Post()
  async signUp(@Body() body: SignUp): Promise<User> {
    try {
      const user = await this.users.save(this.users.create(body));
      this.logger.log({ event: 'signed up', user });
      return user;
    } catch (error) {
      if (!(error instanceof QueryFailedError && error.message.includes('UNIQUE'))) throw error;
      this.logger.warn({ event: 'sign-up refused', body, error });
      throw new ConflictException('This address has an account already');
    }
  }

  @Get()
  list(): Promise<User[]> {
    return this.users.find();
  }
}
