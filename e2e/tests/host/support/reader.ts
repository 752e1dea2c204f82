import type { Host } from '../../../src/host/index.ts';
import { waitFor } from '../../../src/index.ts';
import { type Hit, type Note, type Paragraph, urnOf } from './views.ts';

/** Reads one community on one host. Paths start below the community. */
export class Reader {
  constructor(
    readonly host: Host,
    readonly id: number,
  ) {}

  url(path: string): string {
    return `${this.host.url}/api/v1/communities/${this.id}${path && '/'}${path}`;
  }

  get<T>(path: string): Promise<T> {
    return this.host.get(this.url(path));
  }

  all<T>(path: string): Promise<T[]> {
    return this.host.all(this.url(path));
  }

  fetch(path: string): Promise<Response> {
    return fetch(this.url(path));
  }

  async status(path: string): Promise<number> {
    const response = await this.fetch(path);
    await response.arrayBuffer();
    return response.status;
  }

  async serves({ id }: { id: string }): Promise<boolean> {
    return (await this.status(`messages/${id}`)) === 200;
  }

  /** Waits until the host serves each of these. */
  async receives(...messages: { id: string }[]): Promise<void> {
    for (const message of messages) {
      await waitFor(`the message ${message.id} to arrive`, () => this.serves(message));
    }
  }

  note({ id }: { id: string }, query = ''): Promise<Note> {
    return this.get(`notes/${id}?${query}`);
  }

  /** The texts of the notes, sorted. */
  async notes(query = ''): Promise<string[]> {
    return (await this.all<Note>(`notes?${query}`)).map(({ content }) => content).sort();
  }

  /** The texts of an article's paragraphs, in order. */
  async paragraphs({ id }: { id: string }, query = ''): Promise<string[]> {
    const found = await this.all<Paragraph>(`articles/${id}/paragraphs?${query}`);
    return found.map(({ content }) => content);
  }

  /** The URNs of what a search finds. */
  async search(words: string, query = ''): Promise<unknown[]> {
    return (await this.all<Hit>(`search?q=${encodeURIComponent(words)}&${query}`)).map(urnOf);
  }
}
