/** What can befall a link on its way to a reader. docs/links.md is the reference. */

/** The longest line that mail must carry unbroken. */
const MAIL_CHARACTERS = 998;
/** Some chat tools take no longer message. */
const CHAT_CHARACTERS = 2000;
const FIREFOX_CHARACTERS = 1_048_576;

/** What is wrong with a link's length, to follow "this link is". */
export function lengthProblem({ length }: string): string | undefined {
  if (length > FIREFOX_CHARACTERS) return 'too long for Firefox to open, and for mail and chat';
  if (length > CHAT_CHARACTERS) return 'too long for some chat tools, and mail may cut it';
  if (length > MAIL_CHARACTERS) return 'long enough that mail may cut it';
  return undefined;
}

/** The last step of an address, with any query; a `#` escaped once or more; a link's fragment. */
const ESCAPED_FRAGMENT = /^([\w.~-]*(?:\?[^#]*?)?)%(?:25)*23(v\d[\w.-]*)/;

/**
 * Mail filters turn a link's `#` into `%23`: `/course/%23v1.…` should have been `/course/#v1.…`.
 * Gives the address that was meant, relative to the given one, so that it holds behind any proxy.
 */
export function addressMeantBy(address: string): string | undefined {
  const [path = ''] = address.split(/[?#]/, 1);
  const lastStep = address.slice(path.lastIndexOf('/') + 1);
  const [, page, fragment] = ESCAPED_FRAGMENT.exec(lastStep) ?? [];
  return fragment && `./${page}#${fragment}`;
}
