// The usual keys of German, French, Spanish, Portuguese, Italian, Dutch, the Nordic languages, Polish, Turkish,
// Russian, Chinese, Japanese and Korean. A word that is also English, or means any name, needs more proof.
import type { KeyRow } from '../rows/row.js';

export const OTHER_LANGUAGE_KEYS: readonly KeyRow[] = [
  {
    words: `passwort, kennwort, mot de passe, mdp, contraseña, contrasena, contrasenia, senha, palavra passe, wachtwoord,
      lösenord, losenord, passord, adgangskode, salasana, hasło, haslo, şifre, sifre, parola, пароль, 密码, 密碼,
      パスワード, 暗証番号, 비밀번호`,
    kind: 'Credential',
    value: ['given', 'no email'],
    takes: [{ senha: '«x1»' }, { 用户密码: '«x1»' }],
  },
  {
    words: `vorname, nachname, familienname, geburtsname, prénom, prenom, nom de famille, nom complet, apellido, apellidos,
      nombre completo, sobrenome, apelido, nome completo, cognome, voornaam, achternaam, förnamn, fornamn, efternamn, fornavn,
      etternavn, efternavn, imię, imie, nazwisko, soyad, soyadı, имя, фамилия, отчество, фио, 姓名, 氏名, 名前, 이름, 성명`,
    kind: 'PersonName',
    value: ['text', 'set', 'no email'],
    inText: ['no handle'],
    takes: [{ vorname: '«Anneke»' }],
  },
  {
    words: 'nom, nombre, nome, naam',
    kind: 'PersonName',
    key: /^(?:nom|nombre|nome|naam)$/i,
    value: ["a person's name"],
    beside:
      'prenom, prénom, apellido, apellidos, sobrenome, cognome, cpf, dni, email, correo, courriel, telefono, telefone, telephone',
    takes: [{ nom: '«Vasterling»', prenom: '' }],
    leaves: [{ nombre: 'Informe' }],
  },
  {
    words: `kunde, benutzer, empfänger, utilisateur, destinataire, cliente, usuário, utente, destinatario, destinatário,
      pagador, devedor, recebedor, titular, paciente, klant, gebruiker`,
    opens: 'person',
  },
  {
    words: 'nom, nombre, nome, naam',
    kind: 'PersonName',
    key: /^(?:nom|nombre|nome|naam)$/i,
    within: ['person'],
    value: ['text', 'set', 'no email'],
    takes: [{ cliente: { nome: '«Anneke»' } }],
  },
  {
    words: `telefon, telefonnummer, handy, handynummer, mobilnummer, rufnummer, téléphone, portable, teléfono, telefono, móvil,
      movil, celular, telefone, telemóvel, cellulare, telefoon, telefoonnummer, телефон, 电话, 電話, 電話番号, 电话号码,
      手机, 手机号, 手机号码, 携帯番号, 전화번호, 휴대폰`,
    kind: 'Phone',
    value: [/^\+?[\d ()./-]{7,20}$/],
    takes: [{ 電話番号: '«090-1234-5678»' }],
  },
  {
    words: `straße, strasse, hausnummer, plz, postleitzahl, anschrift, code postal, rue, calle, domicilio, código postal,
      codigo postal, rua, logradouro, cep, indirizzo, straat, huisnummer, ulica, улица, 住所, 郵便番号, 住址, 收货地址, 주소`,
    kind: 'Location',
    isField: true,
    value: ['set', 'no email'],
    takes: [{ strasse: '«Lindenweg 4»' }],
  },
  {
    words: 'adresse, dirección, direccion, endereço, endereco, adres, адрес, 地址',
    kind: 'Location',
    isField: true,
    value: ['no email', 'no URL', /\S\s+\S|\p{sc=Han}/u],
    takes: [{ endereço: '«Rua Augusta 12»' }],
    leaves: [{ adresse: '10.0.0.5' }],
  },
  {
    words: `geburtsdatum, geburtstag, geschlecht, date de naissance, date naissance, fecha de nacimiento, fecha nacimiento,
      data de nascimento, data nascimento, data di nascita, data nascita, geboortedatum, data urodzenia, sexo, sexe, дата рождения,
      生年月日, 出生日期, 生日, 性别, 性別, 생년월일`,
    kind: 'Demographic',
    value: ['set'],
    takes: [{ geburtsdatum: '«1987-03-21»' }],
  },
  {
    words:
      'kontonummer, numéro de compte, numero de compte, numero de cuenta, cuenta, conta, rekeningnummer, clabe, 口座番号, 银行卡号, 계좌번호',
    kind: 'BankAccount',
    value: [/^[\d .-]{5,34}$/],
    takes: [{ conta: '«6859961140»' }],
  },
  {
    words:
      'ausweisnummer, sozialversicherungsnummer, паспорт, снилс, 身份证, 身份证号, マイナンバー, 주민등록번호',
    kind: 'GovernmentId',
    value: ['5 digits'],
    takes: [{ 身份证号: '«11010519491231002X»' }],
  },
  {
    words:
      'benutzername, nom d utilisateur, nombre de usuario, usuario, gebruikersnaam, логин, 用户名, ユーザー名',
    kind: 'UserId',
    isField: true,
    value: ['a login', 'no system user'],
    takes: [{ benutzername: '«mokonkwo»' }],
  },
];
