import { render } from 'preact';
import { Message } from '../controls/Message.tsx';

/** A compiler's message, for the editor's tooltips. */
export function messageElement(text: string, className = ''): HTMLElement {
  const element = document.createElement('div');
  element.className = className;
  render(<Message text={text} />, element);
  return element;
}
