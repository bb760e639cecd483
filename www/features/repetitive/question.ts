export const REPETITIVE = {
  id: "repetitive",
  title: "How repetitive?",
  definition: "The more a text repeats itself, the smaller its grammar can be.",
};
