export const COMPARE = {
  id: "compare",
  title: "Compare",
  definition: "Do two grammars derive the same text? If not, where do they first differ?",
};
