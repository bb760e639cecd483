// Colours for grammar text. The engine alone decides what the text means.
import { Decoration, MatchDecorator, ViewPlugin } from "@codemirror/view";

const CLASSES = ["quoted", "comment", "sign"].map((name) => Decoration.mark({ class: `token-${name}` }));

const tokens = new MatchDecorator({
  regexp: /("(?:\\.|[^"\\])*"|(?<![\w'])'(?:\\.|[^'\\])*')|((?:#|\/\/).*)|(::=|:=|->|→|=|\^)/g,
  decoration: (match) => CLASSES[match.slice(1).findIndex(Boolean)],
});

export const colours = ViewPlugin.define(
  (view) => ({
    decorations: tokens.createDeco(view),
    update(update) {
      this.decorations = tokens.updateDeco(update, this.decorations);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
