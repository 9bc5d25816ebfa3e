import { loggedAs, notLogged, Standard } from 'blackbar';
import { IsEmail, IsIn, Length } from 'class-validator';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

export class SignUp {
  @IsEmail()
  @loggedAs(Standard.Email)
  email!: string;

  @Length(1, 80)
  @loggedAs(Standard.PersonName)
  fullName!: string;

  @Length(0, 200)
  @notLogged
  deliveryNote!: string;

  @IsIn(['free', 'pro'])
  plan!: string;
}

@Entity()
export class User {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column({ unique: true })
  @loggedAs(Standard.Email)
  email!: string;

  @Column()
  @loggedAs(Standard.PersonName)
  fullName!: string;

  @Column()
  @notLogged
  deliveryNote!: string;

  @Column()
  plan!: string;
}
