import { Module, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { User } from './user.js';
import { UsersController } from './users.controller.js';

function openDatabase(): Promise<DataSource> {
  return new DataSource({
    type: 'sqljs',
    entities: [User],
    synchronize: true,
    // Without a file, the database lives in memory.
    location: process.env.DATABASE_FILE,
    autoSave: process.env.DATABASE_FILE !== undefined,
    // Each statement goes to the console, with its values.
    logging: ['query', 'error'],
  }).initialize();
}

@Module({
  controllers: [UsersController],
  providers: [
    { provide: DataSource, useFactory: openDatabase },
    { provide: APP_PIPE, useValue: new ValidationPipe({ whitelist: true }) },
  ],
})
export class AppModule {}
