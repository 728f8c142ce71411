// Where lines may end. The browser has no way to ask, so these are the main rules of Unicode's.

/** Scripts with no spaces, in which a line may end after almost any character. */
const IDEOGRAPHIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}、。！-｠]/u;
/** Scripts with no spaces, in which only a dictionary tells where words end. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const NEVER_STARTS =
  /^[\p{Pe}\p{Pf}.,:;!?%…、。，．：；！？・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_ENDS = /^[\p{Ps}\p{Pi}]/u;
const SPACE = /^[ \u3000\u200b]/;
const TRAILING_SPACE = /[ \u3000\u200b]$/;

function segmentsOf(text: string, granularity: 'grapheme' | 'word'): string[] {
  if (!('Segmenter' in Intl)) return [...text];
  const segments = new Intl.Segmenter(undefined, { granularity }).segment(text);
  return Array.from(segments, ({ segment }) => segment);
}

function mayBreak(before: string, after: string): boolean {
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (NEVER_STARTS.test(after) || NEVER_ENDS.test(before)) return false;
  if (/^[-–—]/.test(before)) return /^\p{L}/u.test(after);
  return IDEOGRAPHIC.test(before) || IDEOGRAPHIC.test(after);
}

/** The stretches that stay on one line, each with the spaces that follow it. */
function piecesOf(paragraph: string): string[] {
  const wordStarts = new Set<number>();
  if (UNSPACED.test(paragraph)) {
    let at = 0;
    for (const word of segmentsOf(paragraph, 'word')) {
      if (UNSPACED.test(word)) wordStarts.add(at);
      at += word.length;
    }
  }
  const pieces: string[] = [];
  let before = '';
  let at = 0;
  for (const letter of segmentsOf(paragraph, 'grapheme')) {
    if (at === 0 || wordStarts.has(at) || mayBreak(before, letter)) pieces.push(letter);
    else pieces[pieces.length - 1] += letter;
    before = letter;
    at += letter.length;
  }
  return pieces;
}

function trimEnd(line: string): string {
  let end = line.length;
  while (end > 0 && TRAILING_SPACE.test(line[end - 1])) end--;
  return line.slice(0, end);
}

/** Fills lines up to `width`. A word that is wider than that is cut between two letters. */
export function wrap(
  paragraph: string,
  width: number,
  measure: (text: string) => number,
): string[] {
  const fits = (line: string): boolean => measure(trimEnd(line)) <= width;
  if (width === Infinity || fits(paragraph)) return [trimEnd(paragraph)];
  const lines = [''];
  for (const piece of piecesOf(paragraph)) {
    const parts = fits(piece) ? [piece] : segmentsOf(piece, 'grapheme');
    parts.forEach((part, i) => {
      const line = lines[lines.length - 1];
      const staysOn = SPACE.test(part) || fits(line + (i === 0 ? piece : part));
      if (staysOn || !trimEnd(line)) lines[lines.length - 1] += part;
      else lines.push(part);
    });
  }
  return lines.map(trimEnd);
}
