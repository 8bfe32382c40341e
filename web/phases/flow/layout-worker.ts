import { type LayoutRequest, layOutGraph } from './graph-layout.ts';

self.onmessage = (event: MessageEvent<LayoutRequest>): void =>
  self.postMessage(layOutGraph(event.data));
