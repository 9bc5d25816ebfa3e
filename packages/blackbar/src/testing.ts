export {
  classifiedEquality,
  findLeaks,
  type Leak,
  RecordingRedactor,
} from '@blackbar/adapters/testing';
export { type Finding, scanOutput } from '@blackbar/logs';
