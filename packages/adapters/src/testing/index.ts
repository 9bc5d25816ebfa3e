export { classifiedEquality } from './equality.js';
export { findLeaks, type Leak } from './find-leaks.js';
export { RecordingRedactor } from './recording-redactor.js';
