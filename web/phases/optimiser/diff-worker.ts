import { type DiffRequest, diffListings } from './diff.ts';

self.onmessage = (event: MessageEvent<DiffRequest>): void =>
  self.postMessage(diffListings(event.data));
