/** A hash with its key inside, where printing cannot reach it. */
export type TextHash = (text: string) => string;
