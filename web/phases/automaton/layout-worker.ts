import { type LayoutRequest, layOutAutomaton } from './layout.ts';

self.onmessage = (event: MessageEvent<LayoutRequest>): void =>
  self.postMessage(layOutAutomaton(event.data));
