import { expect } from 'chai';
import fc from 'fast-check';
import { comesBefore } from '../../components/markup/places.ts';

describe('the order of two tags', () => {
  it('is the one that the document gives', () => {
    const property = fc.property(fc.array(fc.nat(), { maxLength: 25 }), (parents) => {
      const tags = [document.createElement('div')];
      for (const parent of parents) {
        const tag = document.createElement('p');
        tags[parent % tags.length].append(tag, ...(parent % 3 ? [] : [' ']));
        tags.push(tag);
      }
      for (const a of tags) {
        const follows = (b) =>
          (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING) > 0;
        expect(tags.map((b) => comesBefore(a, b))).to.deep.equal(tags.map(follows));
      }
    });
    fc.assert(property, { seed: 15, numRuns: 100 });
  });
});
