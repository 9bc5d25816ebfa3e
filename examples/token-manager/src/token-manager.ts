import { Classified, redacted, redactedView } from 'blackbar';

interface Grant {
  accessToken: string;
  expiresAt: Date;
}

// With no @classified, both have the class blackbar/secret, which every engine erases.
export class ClientSecret extends Classified<string, 'ClientSecret'> {}
class Token extends Classified<Grant, 'Token'> {}

/** Ordinary code with an ordinary mistake: its error quotes the response, which quotes the secret. */
async function requestGrant(issuer: string, secret: string): Promise<Grant> {
  const body = new URLSearchParams({ grant_type: 'client_credentials', client_secret: secret });
  const response = await fetch(issuer, { method: 'POST', body });
  if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
  const grant = (await response.json()) as { access_token: string; expires_in: number };
  return {
    accessToken: grant.access_token,
    expiresAt: new Date(Date.now() + grant.expires_in * 1000),
  };
}

@redacted()
export class TokenManager {
  private token: Token | undefined;

  constructor(
    private readonly issuer: string,
    private readonly secret: ClientSecret,
  ) {}

  async refresh(): Promise<void> {
    try {
      this.token = await this.secret.exec((secret) => requestGrant(this.issuer, secret), {
        into: Token,
      });
    } catch (cause) {
      throw Object.assign(new Error('The token could not be refreshed.', { cause }), {
        service: this,
      });
    }
  }

  /** All that the console, JSON and an engine show of this service. */
  [redactedView](): { expiresAt: Date | undefined } {
    return { expiresAt: this.token?.exec((grant) => grant.expiresAt) };
  }
}
