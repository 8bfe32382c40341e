import { answerRuns } from '../../wasm_runtime/run/answer-runs.ts';

answerRuns(self);
