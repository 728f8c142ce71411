/* global wp, gameElementsBlock */
// The block's editor. It uses WordPress's own modules, and needs no build.
{
  const { createElement: h, useEffect, useState } = wp.element;
  const { Button, Notice, PanelBody, Placeholder, TextControl, TextareaControl } = wp.components;
  const { InspectorControls, MediaUpload, MediaUploadCheck, useBlockProps } = wp.blockEditor;
  const { __ } = wp.i18n;

  const NAME = 'game-elements/world';
  const TYPING_PAUSE_MS = 400;
  const EXAMPLE = `<game-mesh shape="plane" size="20" color="seagreen" body="fixed"></game-mesh>
<game-mesh position="0 3 0" rotation="30 20 0" color="tomato" body="dynamic"></game-mesh>
<game-player position="0 1 5"></game-player>`;

  /** The block as the site will show it, so that nobody's markup runs unfiltered in an editor. */
  function useRendered({ src, markup, label, poster, ratio }) {
    const [result, setResult] = useState({});
    useEffect(() => {
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const answer = await wp
          .apiFetch({
            path: `/wp/v2/block-renderer/${NAME}?context=edit`,
            method: 'POST',
            data: { attributes: { src, markup, label, poster, ratio } },
          })
          .catch(({ message }) => ({ failure: message }));
        if (isCurrent) setResult(answer);
      }, TYPING_PAUSE_MS);
      return () => {
        isCurrent = false;
        clearTimeout(timer);
      };
    }, [src, markup, label, poster, ratio]);
    return result;
  }

  /** A frame keeps the game's keys from the editor, and the editor's styles from the game. */
  function Frame({ html, isSelected }) {
    const [problems, setProblems] = useState([]);
    const [height, setHeight] = useState(300);
    const onLoad = ({ target }) => {
      const page = target.contentDocument;
      for (const type of ['game-warning', 'game-error']) {
        page.addEventListener(type, ({ detail }) =>
          setProblems((known) => [...new Set([...known, detail.message])].slice(0, 5)),
        );
      }
      page.body.style.margin = 0;
      page.documentElement.style.overflow = 'hidden';
      new page.defaultView.ResizeObserver(() => setHeight(page.body.offsetHeight)).observe(
        page.body,
      );
      // Only now, so that no early warning is missed.
      const script = page.createElement('script');
      page.head.append(Object.assign(script, { type: 'module', src: gameElementsBlock.script }));
    };
    return h(
      'div',
      null,
      h('iframe', {
        title: __('Preview of the game', 'game-elements'),
        srcDoc: `<!doctype html>${html}`,
        onLoad,
        // The first click selects the block.
        style: {
          display: 'block',
          width: '100%',
          height,
          border: 0,
          pointerEvents: isSelected ? 'auto' : 'none',
        },
      }),
      problems.map((message) => h(Problem, { key: message, message })),
    );
  }

  const Problem = ({ message }) => h(Notice, { status: 'warning', isDismissible: false }, message);

  function Preview({ attributes, isSelected }) {
    const { rendered, failure } = useRendered(attributes);
    if (failure) return h(Problem, { message: failure });
    if (rendered) return h(Frame, { key: rendered, html: rendered, isSelected });
    const label =
      rendered === ''
        ? __('No game tags to show', 'game-elements')
        : __('Loading the preview…', 'game-elements');
    return h(Placeholder, { icon: 'games', label });
  }

  function FileButton({ text, onUrl, allowedTypes }) {
    const render = ({ open }) => h(Button, { variant: 'secondary', onClick: open }, text);
    const picker = h(MediaUpload, { onSelect: ({ url }) => onUrl(url), allowedTypes, render });
    return h(MediaUploadCheck, null, picker);
  }

  function Edit({ attributes, setAttributes, isSelected }) {
    const setter = (name) => (value) => setAttributes({ [name]: value });
    const bound = (name) => ({ value: attributes[name], onChange: setter(name) });
    const text = (name, label, help) => h(TextControl, { label, help, ...bound(name) });
    const chooseFile = h(FileButton, {
      text: __('Choose a file', 'game-elements'),
      onUrl: setter('src'),
    });

    const sidebar = h(
      InspectorControls,
      null,
      h(
        PanelBody,
        { title: __('File', 'game-elements') },
        text('src', __('Address of a model or scene file', 'game-elements')),
        chooseFile,
      ),
      h(
        PanelBody,
        { title: __('Appearance', 'game-elements') },
        text('label', __('Name for screen readers', 'game-elements')),
        text('ratio', __('Aspect ratio', 'game-elements'), __('Such as 4/3.', 'game-elements')),
        text('poster', __('Picture to show while it loads', 'game-elements')),
        h(FileButton, {
          text: __('Choose a picture', 'game-elements'),
          onUrl: setter('poster'),
          allowedTypes: ['image'],
        }),
      ),
    );
    const start = h(
      Placeholder,
      {
        icon: 'games',
        label: __('3D game', 'game-elements'),
        instructions: __('Show a glTF model or a scene file, or write game tags.', 'game-elements'),
      },
      chooseFile,
      h(
        Button,
        { variant: 'tertiary', onClick: () => setAttributes({ markup: EXAMPLE }) },
        __('Start from an example', 'game-elements'),
      ),
    );
    const tags = h(TextareaControl, {
      label: __('Game tags', 'game-elements'),
      rows: 6,
      spellCheck: false,
      style: { fontFamily: 'monospace' },
      ...bound('markup'),
    });
    const isEmpty = !attributes.src && !attributes.markup;
    return h(
      'div',
      useBlockProps(),
      sidebar,
      isEmpty ? start : h(Preview, { attributes, isSelected }),
      isSelected && tags,
    );
  }

  wp.blocks.registerBlockType(NAME, { edit: Edit, save: () => null });
}
