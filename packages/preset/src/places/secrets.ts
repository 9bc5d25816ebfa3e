// Errors and logs quote commands, addresses and protocols, in which a credential has no key.
import type { PlaceRow } from '../rows/row.js';

const kind = 'Credential';
const value = ['no usage'] as const;
const SECRET = '«wq7Zk2pLm9Xv»';
const LONG = '«wq7Zk2pLm9XvT4nB8cR1»';

/** A word of a command line, with or without quotes. */
const WORD = `(?:"([^"\\n]{1,512})"|'([^'\\n]{1,512})'|([^\\s"'\\\\<$-][^\\s"'\\\\]*))`;
/** A few more words of the same command. */
const WORDS = '(?: [^\\s;&|]{1,128}){0,12}?';
/** Where a protocol's line starts, in a client's log. */
const LINE = `(?<=^|[\\n"'\`]|[>:\\]] )`;
/** The routes whose next segment is a one-time secret. Django puts an id between the two. */
const ROUTE =
  '(?:token|secret|api-?key|session|magic(?:-?link)?|unsubscribe|(?:[a-z]{1,16}[-_]?)?(?:reset|recover|verif|confirm|activat|invit)[a-z_-]{0,24}|(?:set|new|forgot|change)[-_]?password|signin|sign-in|login|accept)';

export const SECRET_PLACES: readonly PlaceRow[] = [
  {
    source: 'A long flag',
    kind,
    value,
    cues: ['--'],
    pattern: new RegExp(
      `(?<![\\w-])--(?:[a-z]{1,16}-){0,3}(?:password|passwd|passphrase|pass|secret|token|(?:api|access|secret|private|master)-?key) ${WORD}`,
    ),
    takes: [`--password ${SECRET} --verbose`, `run --db-token "${SECRET}"`],
    leaves: ['--token is required'],
  },
  {
    // MySQL's has no space after it.
    source: 'The short flags of mysql, mongosh, sshpass, docker login and redis-cli',
    kind,
    value,
    cues: [' -p', ' -a '],
    pattern: new RegExp(
      `(?<=^|[\\n"'\`]|[:;&|$] |bin/|sudo |-c )(?:(?:mysql|mariadb)[a-z-]{0,8}${WORDS} -p|sshpass -p |mongo[a-z]{0,8}${WORDS} -p |docker login${WORDS} -p |redis-cli${WORDS} -a )${WORD}`,
    ),
    takes: [`mysql -u app -p${SECRET}`],
    leaves: ['ssh -p 2222 host'],
  },
  {
    // Docker's `-u` takes a user and a group.
    source: 'curl',
    kind,
    value,
    cues: ['curl '],
    pattern: / (?:-u ?|--(?:proxy-)?user )["']?[^\s:"']{1,128}:([^\s"'\\$][^\s"'\\]*)/,
    takes: [`curl -u bot:${SECRET} http://a`],
  },
  {
    source: "Go's MySQL driver",
    kind,
    value,
    cues: ['@tcp(', '@unix('],
    pattern: /(?<![\w.-])[\w.-]{1,64}:([^\s":][^\s"]{0,127}?)@(?:tcp|unix)\(/,
    takes: [`app:${SECRET}@tcp(db)/shop`],
  },
  {
    source: "Oracle's JDBC",
    kind,
    value,
    cues: ['jdbc:oracle'],
    pattern: /jdbc:oracle:\w{1,8}:[\w$#]{1,64}\/([^\s@]{1,128})@/,
    takes: [`jdbc:oracle:thin:app/${SECRET}@db`],
  },
  {
    source: 'SQL that makes a user, and a sentence that quotes a password',
    kind,
    value,
    cues: ["password '", 'password "', 'identified '],
    pattern:
      /\b(?:password|identified(?<=\b(?:user|role|grant) .{1,160}) (?:with \w{1,32} )?by) (?:'((?:[^'\n]|''){1,256})'|"([^"\n]{1,256})")(?![\w=:])/i,
    takes: [`create user a password '${SECRET}'`],
  },
  {
    source: "IMAP's LOGIN",
    kind,
    cues: [' login '],
    pattern:
      /(?<![\w.])[A-Za-z]{0,4}\d{1,6} (?:LOGIN|login) (?:"[^"\n]{1,256}" (?:"((?:[^"\\\n]|\\.){1,256})"|([^\s"']{1,256}))|[^\s"]{1,256} (?:"((?:[^"\\\n]|\\.){1,256})"|(?<=[A-Za-z]\d{1,6} LOGIN \S{1,256} )([^\s"']{1,256})(?=$|[\r\n'"])))/,
    takes: [`=> 'A1 LOGIN "mira" "${SECRET}"'`, `a001 LOGIN mira ${SECRET}`],
    leaves: ['A1 OK LOGIN completed', 'tty1 login attempt failed'],
  },
  {
    source: 'SASL, as in SMTP and IMAP',
    kind,
    cues: ['auth plain', 'auth login', 'auth xoauth', 'auth oauth', 'authenticate '],
    pattern:
      /\bAUTH(?:ENTICATE)? (?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER) ((?=[A-Z\d+/]{0,64}[a-z])[A-Za-z\d+/]{8,}={0,2})(?=$|[\r\n'"\\])/,
    takes: ['C: AUTH PLAIN «AG1pcmEAeDE=»'],
    leaves: ['250-AUTH PLAIN LOGIN XOAUTH2'],
  },
  {
    source: 'PASS of FTP and POP3, and AUTH of Redis',
    kind,
    cues: ['pass ', 'auth '],
    pattern: new RegExp(
      `${LINE}(?:PASS|AUTH(?: [a-z][\\w-]{0,31})?) (?![A-Z-]{1,12}\\d?\\b|\\S*(?:/|\\.[cm]?[jt]sx?\\b))([^\\s"'\\\\]{4,256})(?=$|[\\r\\n'"\\\\])`,
    ),
    value: ['proved'],
    takes: [`> PASS ${SECRET}`, `AUTH default ${SECRET}`],
    leaves: ['PASS src/auth/login.test.ts', 'AUTH PLAIN', 'AUTH failed'],
  },
  {
    source: "A one-time secret in a URL's path",
    kind,
    value: ['random'],
    cues: [
      'token/',
      'secret/',
      'key/',
      'session/',
      'magic',
      'unsubscribe/',
      'reset',
      'recover',
      'verif',
      'confirm',
      'activat',
      'invit',
      'password/',
      'signin/',
      'sign-in/',
      'login/',
      'accept/',
    ],
    pattern: new RegExp(
      `/${ROUTE}/(?:[\\w-]{1,12}/)?([\\w~%=+-]{16,}(?:[./][\\w~%=+-]{16,}){0,8})`,
      'i',
    ),
    takes: [`GET /account/reset-password/${LONG} 200`, `/-/user/token/${LONG}`],
    leaves: ['/reset/instructions-were-sent', '/orders/wq7Zk2pLm9XvT4nB8cR1'],
  },
  {
    source: "OAuth's code",
    kind,
    cues: ['code='],
    requires: /(?:^|[?&#])(?:state|grant_type|redirect_uri)=/,
    pattern: /(?:[?&#]|^(?=[^\s&]+&))code=([^\s&#"'<>\\]{6,})/,
    takes: [`/cb?code=${SECRET}&state=xyz`],
  },
  {
    // `code` and `key` are too common to be key names.
    source: 'A random code or key in a query',
    kind,
    cues: ['code=', 'key='],
    value: [/\d/, 'opaque, 20 or more'],
    pattern: /(?:[?&#]|^(?=[^\s&]+&))(?:code=([\w.~%-]+)|key=([\w~-]+))(?![^\s&#"'<>\\])/,
    takes: [`/maps?key=${LONG}&zoom=3`],
    leaves: ['/a?code=404&key=home'],
  },
];
