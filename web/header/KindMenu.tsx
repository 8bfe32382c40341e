import { BookOpenText, ChevronDown, Code, type LucideIcon, Network, Regex } from 'lucide-preact';
import type { JSX } from 'preact';
import { Menu, MenuItem } from '../controls/Menu.tsx';
import { openGrammarOf, switchKind } from '../documents/opening.ts';
import { currentLanguage, documentKind } from '../state/document.ts';
import { type DocumentKind, workbenchLanguages } from '../state/kinds.ts';

const ICONS: Record<DocumentKind, LucideIcon> = {
  program: Code,
  grammar: Network,
  patterns: Regex,
};

const KINDS = [
  { id: 'program', name: 'Program', summary: 'Watch each phase compile it, then run it.' },
  ...workbenchLanguages,
] as { id: DocumentKind; name: string; summary: string }[];

export function KindItems(): JSX.Element {
  const language = documentKind.value === 'program' && currentLanguage.value;
  return (
    <>
      {KINDS.map(({ id, name, summary }) => (
        <MenuItem
          key={id}
          icon={ICONS[id]}
          label={name}
          detail={summary}
          checked={documentKind.value === id}
          onSelect={() => switchKind(id)}
        />
      ))}
      {language && (
        <MenuItem
          icon={BookOpenText}
          label={`Open the grammar of ${language.name}`}
          onSelect={() => openGrammarOf(language)}
        />
      )}
    </>
  );
}

/** Chooses between a program and the workbench's documents. */
export function KindMenu(): JSX.Element {
  const name = KINDS.find(({ id }) => id === documentKind.value)?.name;
  const button = {
    title: 'Work on a program, a grammar or patterns',
    'aria-label': `Kind of document: ${name}`,
    children: [<span key="name">{name}</span>, <ChevronDown key="arrow" aria-hidden="true" />],
  };
  return (
    <Menu label="Kind of document" button={button}>
      <KindItems />
    </Menu>
  );
}
