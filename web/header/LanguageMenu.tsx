import { ChevronDown } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { switchEdition, switchLanguage } from '../documents/opening.ts';
import { currentLanguage, language, languages } from '../state/document.ts';

interface ChoiceProps {
  name: 'Language' | 'Edition';
  value: string;
  hint: string | undefined;
  onChoose: (id: string) => void;
  children: ComponentChildren;
}

function Choice({ name, value, hint, onChoose, children }: ChoiceProps): JSX.Element {
  return (
    <div class={`language-menu${name === 'Edition' ? ' edition-menu' : ''}`}>
      <select
        class="button"
        aria-label={name}
        title={hint}
        value={value}
        disabled={languages.value.length === 0}
        onChange={({ currentTarget }) => onChoose(currentTarget.value)}
      >
        {children}
      </select>
      <ChevronDown aria-hidden="true" />
    </div>
  );
}

/** A family of languages and, if its course has changed it over the years, the edition. */
export function LanguageMenu(): JSX.Element {
  const current = currentLanguage.value;
  const family = current?.family ?? language.value;
  const families = languages.value.filter((each) => each.id === each.family);
  const editions = languages.value.filter((each) => each.family === family);
  return (
    <>
      <Choice name="Language" value={family} hint={current?.summary} onChoose={switchLanguage}>
        {families.length === 0 && <option value={family}>Loading…</option>}
        {families.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Choice>
      {editions.length > 1 && (
        <Choice
          name="Edition"
          value={language.value}
          hint={current?.edition}
          onChoose={switchEdition}
        >
          {editions.map(({ id, edition }) => (
            <option key={id} value={id}>
              {edition}
            </option>
          ))}
        </Choice>
      )}
    </>
  );
}
