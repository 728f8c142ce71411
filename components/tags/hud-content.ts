// What a scene file's <game-hud> may hold: text and buttons, and nothing that loads or navigates.

export const HUD_TAGS = new Set(
  `b br button code dd div dl dt em footer h1 h2 h3 h4 h5 h6 header hr i kbd li mark meter ol output
  p progress s section small span strong sub sup table tbody td th thead tr u ul`.split(/\s+/),
);

export const HUD_ATTRIBUTES = /^(dir|disabled|max|min|role|type|value|aria-[a-z]+)$/;
