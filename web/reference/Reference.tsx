import './reference.css';
import { ArrowLeft } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/Button.tsx';
import { currentLanguage, language } from '../state/document.ts';

/** The pages of docs/languages, as HTML: see `markdown` in vite.config.ts. */
const PAGES = import.meta.glob<string>('../../docs/languages/*.md', {
  eager: true,
  import: 'default',
});

function htmlOf(page: string): string | undefined {
  return PAGES[`../../docs/languages/${page}.md`];
}

/** The anchor that Markdown viewers give a heading. */
function anchorOf(heading: Element): string {
  return heading.textContent
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s/g, '-');
}

/** Links between the pages stay in this pane, and leave the address, which is a program's, alone. */
function rewire(link: HTMLAnchorElement, from: string, go: (place: Place) => void): void {
  const [file, anchor] = (link.getAttribute('href') ?? '').split('#');
  const page = file === '' ? from : file.replace(/\.md$/, '');
  if (!htmlOf(page)) {
    link.replaceWith(...link.childNodes);
    return;
  }
  link.href = `#${page}`;
  link.onclick = (event) => {
    event.preventDefault();
    go({ page, anchor });
  };
}

interface Place {
  page: string;
  anchor?: string;
}

function Pages({ home }: { home: string }): JSX.Element {
  const [place, setPlace] = useState<Place>({ page: home });
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = article.current;
    if (!element) return;
    const hadFocus = element.contains(document.activeElement);
    // Our own documents, fixed when the site is built. No user's text comes this way.
    element.innerHTML = htmlOf(place.page) ?? '<p>This language has no reference.</p>';
    for (const link of element.querySelectorAll('a')) rewire(link, place.page, setPlace);
    for (const wide of element.querySelectorAll<HTMLElement>('pre, table')) wide.tabIndex = 0;
    const headings = [...element.querySelectorAll<HTMLElement>('h2, h3')];
    element.scrollTop = headings.find((each) => anchorOf(each) === place.anchor)?.offsetTop ?? 0;
    if (hadFocus) element.focus();
  }, [place]);

  return (
    <>
      {place.page !== home && (
        <div class="toolbar">
          <Button variant="quiet" icon={ArrowLeft} onClick={() => setPlace({ page: home })}>
            Back to {currentLanguage.value?.name}
          </Button>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <article ref={article} class="prose" tabIndex={0} />
    </>
  );
}

export function Reference(): JSX.Element {
  return <Pages key={language.value} home={language.value} />;
}
