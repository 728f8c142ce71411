// Shows beside each demo the markup of its world, as its own page has it.

const styled = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

/** Tag names in `<b>` and values in `<i>`. */
function highlight(markup) {
  return markup.split(/((?<=<\/?)[\w-]+|"[^"]*")/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return styled(piece.startsWith('"') ? 'i' : 'b', piece);
  });
}

async function showMarkup(box) {
  const page = await (await fetch(box.dataset.markupOf)).text();
  const [markup, indent] = /^( *)<game-world[^]*?<\/game-world>/m.exec(page);
  box.append(...highlight(markup.replaceAll(new RegExp(`^${indent}`, 'gm'), '')));
}

document.querySelectorAll('[data-markup-of]').forEach(showMarkup);
