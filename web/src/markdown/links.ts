const SCHEMES = ['http:', 'https:', 'mailto:'];

/** Where a link in someone's text may lead, if anywhere: to a full address, or a page of the app. */
export function safeUrl(href: string): URL | undefined {
  const base = href.startsWith('/') ? location.origin : undefined;
  if (!URL.canParse(href, base)) return undefined;
  const url = new URL(href, base);
  return SCHEMES.includes(url.protocol) ? url : undefined;
}
