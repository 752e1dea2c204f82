// Texts that look like a forum's to the runtime: all different, and mostly but not only ASCII.

const WORDS = `the a of and to in that we it for on with as but they not this from or have are was
  garden water meeting autumn members shed compost rota fence agreed perhaps tomorrow seedlings
  because, however, again. enough. why? thanks! committee gate hedge beans early don’t café`
  .split(/\s+/)
  .map((word) => Buffer.from(`${word} `));

/** Exactly `length` bytes of UTF-8, which begin with `serial` and depend on nothing else. */
export function prose(serial: number, length: number): Buffer {
  const text = Buffer.alloc(length, '.');
  let at = text.write(`${serial}: `);
  let random = serial;
  for (;;) {
    random = (Math.imul(random, 1_664_525) + 1_013_904_223) >>> 0;
    const word = WORDS[(random >>> 16) % WORDS.length];
    if (at + word.length > length) return text;
    at += word.copy(text, at);
  }
}
