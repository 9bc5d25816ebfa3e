export {
  classifiedEquality,
  findLeaks,
  type Leak,
  RecordingRedactor,
} from '@blackbar/adapters/testing';
