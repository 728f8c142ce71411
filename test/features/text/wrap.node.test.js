import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { wrap } from '../../../src/features/text/wrap.ts';

const segmenter = new Intl.Segmenter();
const letters = (text) => [...segmenter.segment(text)].length;

describe('wrapping', () => {
  it('breaks at spaces and after hyphens, but not at a no-break space', () => {
    assert.deepEqual(wrap('one two  three-four', 8, letters), ['one two', 'three-', 'four']);
    assert.deepEqual(wrap('go 10\u00a0km', 6, letters), ['go', '10\u00a0km']);
  });

  it('breaks between ideographs, and keeps punctuation with its word', () => {
    assert.deepEqual(wrap('雪が降る。「森」へ', 4, letters), ['雪が降', 'る。', '「森」へ']);
  });

  it('breaks Thai between words', () => {
    assert.deepEqual(wrap('ภาษาไทย', 5, letters), ['ภาษา', 'ไทย']);
  });

  it('cuts a word that is too long, but never within a letter', () => {
    assert.deepEqual(wrap('a e\u0301e\u0301e\u0301', 2, letters), [
      'a',
      'e\u0301e\u0301',
      'e\u0301',
    ]);
    assert.deepEqual(wrap('👩‍👩‍👧👩‍👩‍👧', 0.5, letters), ['👩‍👩‍👧', '👩‍👩‍👧']);
  });

  it('loses nothing but spaces, and overfills no line', () => {
    const unit = fc.constantFrom('a', 'b', ' ', '-', '雪', '。', '(', '👩‍👩‍👧', 'e\u0301', 'ש');
    const holds = (text, width) => {
      const lines = wrap(text, width, letters);
      assert.equal(lines.join('').replaceAll(' ', ''), text.replaceAll(' ', ''));
      for (const line of lines) assert.ok(letters(line.trimStart()) <= width, line);
    };
    const texts = fc.string({ unit, maxLength: 40, size: 'max' });
    fc.assert(fc.property(texts, fc.integer({ min: 1, max: 9 }), holds), { seed: 8 });
  });
});
