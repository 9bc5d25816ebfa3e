import type { DataClass, Redactor } from '@blackbar/classify';

/** A redactor for tests. It keeps each call, raw text included. */
export class RecordingRedactor implements Redactor {
  readonly calls: { text: string; dataClass: DataClass }[] = [];

  /** Gives `[redacted:contoso/payment]`, which no other route does. */
  redactText(text: string, dataClass: DataClass): string {
    this.calls.push({ text, dataClass });
    return `[redacted:${dataClass.id}]`;
  }
}
