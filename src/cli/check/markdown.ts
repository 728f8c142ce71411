import MarkdownIt from 'markdown-it';
import type { Source } from './source.ts';

/** The fenced blocks of a Markdown file that are HTML, and those that are scripts. */
export function examplesIn({ path, text }: Source): { markup: Source[]; scripts: Source[] } {
  const fences = new MarkdownIt().parse(text, {}).filter(({ type }) => type === 'fence');
  const written = (language: RegExp): Source[] =>
    fences
      .filter(({ info }) => language.test(info.trim()))
      .map(({ content, map }) => ({ path, text: content, linesBefore: (map?.[0] ?? 0) + 1 }));
  return { markup: written(/^html\b/i), scripts: written(/^(m?js|ts|(java|type)script)\b/i) };
}
