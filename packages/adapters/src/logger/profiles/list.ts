// One line for each library, in alphabetical order. A logger has the traits of every profile that
// matches it, and where two disagree the later wins.
export { bunyan } from './bunyan.js';
export { consola } from './consola.js';
export { log4js } from './log4js.js';
export { nest } from './nest.js';
export { powertools } from './powertools.js';
export { signale } from './signale.js';
export { tslog } from './tslog.js';
export { winston } from './winston.js';
