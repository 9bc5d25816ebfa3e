const LEVEL =
  /^(?:log|silly|trace|verbose|debug|http|info|notice|success|warn|warning|error|crit|critical|alert|emerg|emergency|fatal|panic)$/;

/** Whether a name is one that loggers commonly give a level. */
export function isLevel(name: string): boolean {
  return LEVEL.test(name);
}
