import { css } from 'lit';

/** The tree, the asset browser and the panels of live state. */
export const panelStyles = css`
  .tree > div {
    position: relative;
  }
  .scroll.tree:focus-visible {
    outline: none;
  }
  .node {
    position: absolute;
    left: 0;
    right: 0;
    display: flex;
    align-items: center;
    gap: 5px;
    height: 24px;
    padding: 0 8px 0 calc(2px + var(--depth) * 12px);
    white-space: nowrap;
  }
  .node:hover {
    background: var(--hover);
  }
  .node[aria-selected='true'] {
    background: var(--chosen);
  }
  .tree:focus-visible .cursor,
  .tree:focus-visible:not(:has(.cursor)),
  .node[data-drop='inside'] {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .node[data-drop='before'] {
    box-shadow: inset 0 2px var(--accent);
  }
  .node[data-drop='after'] {
    box-shadow: inset 0 -2px var(--accent);
  }
  .twisty {
    display: flex;
    flex: none;
    align-items: center;
    width: 16px;
    height: 100%;
    margin-right: -4px;
    color: var(--dim);
  }
  .twisty .icon {
    width: 13px;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .node small {
    margin-left: auto;
  }
  .instance .name {
    color: var(--accent);
  }
  :is(.node, .subject, .menu, .preview, .folder) .icon {
    &:is([data-icon='mesh'], [data-icon='model'], [data-icon='terrain'], [data-icon='text']) {
      color: light-dark(#c9483f, #f59288);
    }
    &:is([data-icon='light'], [data-icon='on'], [data-icon='folder']) {
      color: light-dark(#a86f00, #f0c562);
    }
    &:is([data-icon='camera'], [data-icon='sound'], [data-icon='dialog'], [data-icon='particles']) {
      color: light-dark(#8447c9, #c5a0f7);
    }
    &:is(
      [data-icon='player'],
      [data-icon='trigger'],
      [data-icon='joint'],
      [data-icon='hud'],
      [data-icon='image']
    ) {
      color: light-dark(#1c8550, #72d49c);
    }
    &:is([data-icon='scene'], [data-icon='world'], [data-icon='prefab']) {
      color: var(--accent);
    }
  }
  .icon[data-icon='warning'] {
    color: var(--warning);
  }
  .icon[data-icon='error'] {
    color: var(--error);
  }
  .columns {
    display: flex;
    height: 100%;
  }
  .folders {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 164px;
    border-right: 1px solid var(--line);
  }
  .folder {
    display: flex;
    width: 100%;
    height: 24px;
    padding-left: calc(10px + var(--depth) * 12px);
    overflow: hidden;
    border-radius: 0;
  }
  :is(.folder, .tile)[aria-pressed='true'] {
    color: var(--text);
  }
  .tiles {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 2px;
    padding: 6px;
  }
  .tile {
    flex-direction: column;
    gap: 0;
    width: 92px;
    padding: 5px;
    border-radius: 6px;
  }
  .tile .name {
    max-width: 100%;
    margin-top: 3px;
  }
  .preview {
    display: grid;
    place-items: center;
    width: 80px;
    height: 72px;
    overflow: hidden;
    border-radius: 5px;
    background: radial-gradient(light-dark(#fff, #3b414c), light-dark(#dfe2e8, #1b1e24));
  }
  .preview canvas {
    width: 72px;
    height: 72px;
  }
  .preview .icon {
    width: 32px;
    height: 32px;
    stroke-width: 0.9;
  }
  .details {
    flex: 0 0 236px;
    padding: 7px 0;
    border-left: 1px solid var(--line);
  }
  .details > :is(strong, p, audio),
  .actions {
    display: block;
    margin: 0 10px 4px;
    overflow-wrap: anywhere;
  }
  .details p:not(.fault) {
    color: var(--dim);
  }
  .details audio {
    width: calc(100% - 20px);
    height: 30px;
  }
  .details .row {
    grid-template-columns: 88px minmax(0, 1fr) 10px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    margin-top: 5px;
  }
  .actions button {
    padding: 0 8px;
  }
  @container (width < 500px) {
    .columns {
      flex-direction: column;
    }
    .folders {
      width: auto;
      max-height: 35%;
      border-right: 0;
    }
    .details {
      flex: 0 1 auto;
      border-left: 0;
    }
  }
  .halves {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(260px, 100%), 1fr));
    align-items: start;
    gap: 8px 16px;
    padding: 8px 10px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th {
    border-bottom: 1px solid var(--line);
    color: var(--dim);
    font-size: 11px;
    font-weight: 600;
    text-align: left;
  }
  th,
  td {
    padding: 2px 6px;
  }
  td input {
    width: 100%;
  }
  td button {
    min-height: 24px;
  }
  .figure {
    text-align: right;
  }
  .none {
    padding-block: 8px;
    color: var(--dim);
  }
  .share {
    background: linear-gradient(var(--chosen) 0 0) 0 50% / calc(var(--fill) * 100%) 86% no-repeat;
  }
  .chip {
    padding: 1px 8px;
    border-radius: 9px;
    background: var(--chosen);
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 3px 8px;
    margin: 0 0 6px;
  }
  dt {
    color: var(--dim);
    font-size: 11px;
  }
  dd {
    margin: 0;
    font-size: 13px;
    font-weight: 600;
  }
  .graph {
    position: relative;
    height: 72px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--field);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .graph svg {
    width: 100%;
    height: 100%;
  }
  .graph path {
    vector-effect: non-scaling-stroke;
  }
  .graph small {
    position: absolute;
    top: 2px;
    left: 6px;
  }
  .area {
    fill: #3b82f640;
    stroke: var(--accent);
  }
  .budget {
    stroke: var(--y);
    stroke-dasharray: 4 3;
  }
  .problem {
    display: flex;
    align-items: start;
    gap: 8px;
    width: 100%;
    padding: 5px 10px;
    border-bottom: 1px solid var(--raised);
    border-radius: 0;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .problem span {
    flex: 1;
  }
  pre {
    margin: 0;
    padding: 8px 12px;
    user-select: text;
    -webkit-user-select: text;
  }
  pre .tag {
    color: var(--accent);
  }
  pre .string {
    color: light-dark(#17703f, #9bd68f);
  }
  pre .comment {
    color: var(--dim);
    font-style: italic;
  }
`;
