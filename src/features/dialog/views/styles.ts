import { css } from 'lit';

/*
 * @csspart bubble - A speech bubble. That of an entity with an id also has the part `speaker-ID`.
 * @csspart caption - The bubble of a line that has no speaker.
 * @csspart name - The speaker's name.
 * @csspart text - The words in a bubble.
 * @csspart tail - What points from a bubble to its speaker.
 * @csspart next - The button that goes to the next line.
 * @csspart choices - The list of choices.
 * @csspart choice - The button of a choice.
 * @csspart selected - The current choice.
 * @csspart number - The number of a choice.
 * @csspart mark - The mark on a projectile that can be parried.
 * @csspart near - That mark, within reach.
 * @csspart parry - The button of a parry.
 * @cssprop --game-bubble-fill - The background of a bubble.
 * @cssprop --game-bubble-color - The colour of its text.
 * @cssprop --game-bubble-border - The colour of its border.
 * @cssprop --game-bubble-border-width - The width of its border.
 * @cssprop --game-bubble-radius - How round its corners are.
 * @cssprop --game-bubble-font - Its `font`.
 * @cssprop --game-bubble-accent - The background of the selected choice.
 * @cssprop --game-bubble-accent-color - The colour of the selected choice's text.
 */

export const styles = css`
  :host {
    position: absolute;
    inset: 0;
    z-index: 1;
    overflow: hidden;
    container-type: size;
    pointer-events: none;
    --fill: var(--game-bubble-fill, #fffdf7);
    --ink: var(--game-bubble-color, #1d2230);
    --edge: var(--game-bubble-border, #1d2230);
    --edge-width: var(--game-bubble-border-width, 2px);
    --radius: var(--game-bubble-radius, 0.9em);
    --accent: var(--game-bubble-accent, #ffd76a);
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  .talk {
    position: absolute;
    inset: 0;
    color: var(--ink);
    font: var(
      --game-bubble-font,
      500 clamp(11px, min(3.6cqw, 4.2cqh), 20px) / 1.35 system-ui,
      sans-serif
    );
    text-align: start;
  }
  button {
    margin: 0;
    color: inherit;
    font: inherit;
    cursor: pointer;
    pointer-events: auto;
    touch-action: manipulation;
  }
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #005fcc;
  }
  .bubble {
    position: absolute;
    top: 0;
    left: 0;
    display: flex;
    flex-direction: column;
    width: max-content;
    min-width: 3.5em;
    max-width: min(22em, 100% - 16px);
    padding: 0.55em 1.5em 0.6em 0.9em;
    border: var(--edge-width) solid var(--edge);
    border-radius: var(--radius);
    background: var(--fill);
    box-shadow: 0 0.2em 0.8em #0005;
  }
  .bubble.caption {
    max-width: min(34em, 100% - 16px);
  }
  .name {
    flex: none;
    overflow: hidden;
    font-size: 0.72em;
    font-weight: 700;
    letter-spacing: 0.07em;
    text-transform: uppercase;
    opacity: 0.72;
  }
  .text {
    position: relative;
    z-index: 1;
    overflow: hidden auto;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .untyped {
    visibility: hidden;
  }
  .tail {
    position: absolute;
    top: 100%;
    left: 0;
    width: 1em;
    height: 1em;
    margin: calc(var(--edge-width) / 2 - 0.5em) 0 0 calc(-0.5em - var(--edge-width));
    border: inherit;
    background: inherit;
    clip-path: polygon(100% 0, 100% 100%, 0 100%, 0 80%, 80% 0);
    border-top-color: transparent;
    border-left-color: transparent;
    transform: scaleY(1.35) rotate(45deg);
  }
  .next {
    position: absolute;
    inset: auto 0 0 auto;
    z-index: 1;
    width: max(24px, 1.7em);
    height: max(24px, 1.9em);
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
  }
  .next::before {
    content: '';
    display: block;
    width: 0.6em;
    height: 0.45em;
    margin: auto;
    background: currentColor;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .footer {
    position: absolute;
    inset: auto 8px calc(8px + var(--prompt-height, 0px));
    display: flex;
    justify-content: center;
    max-height: 55%;
  }
  .choices {
    position: relative;
    display: grid;
    gap: 0.3em;
    min-width: min(14em, 100%);
    max-width: 34em;
    padding: 4px;
    overflow: hidden auto;
  }
  .choice {
    display: flex;
    align-items: center;
    gap: 0.7em;
    padding: 0.35em 0.9em 0.35em 0.7em;
    border: var(--edge-width) solid var(--edge);
    border-radius: var(--radius);
    background: var(--fill);
    overflow-wrap: anywhere;
    text-align: start;
  }
  .choice[aria-current='true'] {
    color: var(--game-bubble-accent-color, #1d2230);
    background: var(--accent);
  }
  .number {
    font-size: 0.75em;
    font-weight: 700;
    opacity: 0.75;
  }
  @media (pointer: coarse) {
    .choice {
      min-height: 36px;
    }
  }
  .parries {
    display: flex;
    gap: 0.5em;
  }
  .parry,
  .mark {
    display: grid;
    place-content: center;
    border: var(--edge-width) solid #1d2230;
    border-radius: 50%;
    color: #1d2230;
    font-weight: 800;
    line-height: 1;
    text-align: center;
  }
  .parry {
    width: max(44px, 2.7em);
    height: max(44px, 2.7em);
    padding: 0;
    touch-action: none;
  }
  .parry small {
    font-size: 0.55em;
  }
  .mark {
    position: absolute;
    top: -0.9em;
    left: -0.9em;
    width: 1.8em;
    height: 1.8em;
    font-size: 1.1em;
  }
  .mark.near {
    box-shadow:
      0 0 0 0.18em #fff,
      0 0 1em 0.5em #fffa;
    scale: 1.25;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
