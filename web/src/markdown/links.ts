const SCHEMES = ['http:', 'https:', 'mailto:'];

/** Where a link in someone's text may lead, if anywhere. */
export function safeUrl(href: string): URL | undefined {
  if (!URL.canParse(href, location.origin)) return undefined;
  const url = new URL(href, location.origin);
  return SCHEMES.includes(url.protocol) ? url : undefined;
}
