export type DetectedKind =
  'Email' | 'Phone' | 'PaymentCard' | 'BankAccount' | 'GovernmentId' | 'IpAddress' | 'Credential';

/** Takes the exact range of one value. */
export type Report = (start: number, end: number) => void;

export interface Detector {
  readonly kind: DetectedKind;
  /**
   * Short texts, one of which is in or beside every value. Case is ignored, and a digit stands for
   * any digit. A cue is only a hint: `read` checks the text itself.
   */
  readonly cues: readonly string[];
  /**
   * Reports the values at the cue that starts at `at`. Returns where to go on: this detector's cues
   * that start earlier are passed over. To stay linear, it reads a bounded stretch, or returns the
   * end of what it read.
   */
  read(text: string, at: number, report: Report): number;
}
