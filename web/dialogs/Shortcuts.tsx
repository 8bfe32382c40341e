import './dialogs.css';
import type { JSX } from 'preact';
import { MODIFIER } from '../controls/keys.ts';

const SHORTCUTS: Record<string, [action: string, keys: string][]> = {
  Anywhere: [
    ['Run', `${MODIFIER} Enter`],
    ['Stop', `${MODIFIER} .`],
    ['Step', `${MODIFIER} Shift Enter`],
    ['Open a file', `${MODIFIER} O`],
    ['Save as a file', `${MODIFIER} S`],
    ['Toggle a breakpoint', 'F9'],
    ['Presentation mode', 'F2'],
    ['Leave presentation mode', 'Esc'],
    ['On a tab: open it side by side', 'Shift Enter'],
    ['This list', 'F1'],
    ['End a program’s input', 'Ctrl D'],
  ],
  'In the editor': [
    ['Leave the editor', 'Esc then Tab'],
    ['Indent', 'Tab'],
    ['Unindent', 'Shift Tab'],
    ['Complete a name', 'Ctrl Space'],
    ['Go to the definition', 'F12'],
    ['Next error', 'F8'],
    ['Toggle a comment', `${MODIFIER} /`],
    ['Find and replace', `${MODIFIER} F`],
    ['Undo', `${MODIFIER} Z`],
  ],
  'In lists, trees and drawings': [
    ['Move', '← ↑ ↓ →'],
    ['Go to the source', 'Enter'],
    ['Fold or unfold', 'Space'],
    ['Go to a name’s declaration', 'D'],
    ['Find', `${MODIFIER} F`],
    ['Select all', `${MODIFIER} A`],
    ['Zoom in, out, or to fit', '+ - 0'],
    ['Pan', 'Shift ← ↑ ↓ →'],
  ],
  'While the debugger is open': [
    ['Step over', 'F10'],
    ['Step into', 'F11'],
    ['Step out', 'Shift F11'],
  ],
};

export function Shortcuts(): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div class="shortcuts" tabIndex={0}>
      {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
        <table key={place}>
          <caption>{place}</caption>
          <tbody>
            {shortcuts.map(([action, keys]) => (
              <tr key={action}>
                <th scope="row">{action}</th>
                <td>
                  {keys
                    .split(' ')
                    .map((key) => (key === 'then' ? ' then ' : <kbd key={key}>{key}</kbd>))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}
