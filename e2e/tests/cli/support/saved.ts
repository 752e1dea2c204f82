/** A text in each way that editors save it, under a description of that way. */
export function savedText(text: string): [string, Buffer][] {
  const windows = `\ufeff${text}\n`.replaceAll('\n', '\r\n');
  return [
    ['UTF-8 with no last line end', Buffer.from(text)],
    ['UTF-8 with a byte-order mark and CRLF', Buffer.from(windows)],
    ['UTF-16LE with a mark and CRLF', Buffer.from(windows, 'utf16le')],
    ['UTF-16BE with a mark and CRLF', Buffer.from(windows, 'utf16le').swap16()],
  ];
}
