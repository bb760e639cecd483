import { useEffect, useRef, useState } from "preact/hooks";
import type { FileFormat } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { download } from "../../lib/download.ts";
import { LONGEST_TEXT } from "../../lib/limits.ts";
import { brief } from "../../lib/numbers.ts";
import { downloadSource } from "../../lib/source.ts";
import { grammar, textLength } from "../../model/grammar.ts";
import { records } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { source } from "../../model/state.ts";
import { MenuItem } from "../../ui/Menu.tsx";
import { Status } from "../../ui/Status.tsx";
import "./sources.css";

interface Item {
  format: FileFormat;
  title: string;
  hint: string;
  expands?: boolean;
}

const ITEMS: Item[] = [
  { format: "grammar", title: "Save the grammar", hint: "The rules as you wrote them, in a .slp file." },
  { format: "repair-characters", title: "Save as a RePair pair", hint: "A .R and a .C file, with a byte a letter." },
  { format: "repair-integers", title: "Save as a RePair pair of integers", hint: "The same for any alphabet." },
  { format: "text", title: "Save the text", hint: "Every letter, in UTF-8.", expands: true },
  { format: "bytes", title: "Save the text as bytes", hint: "A byte a letter, up to U+00FF.", expands: true },
  { format: "fasta", title: "Save the text as FASTA", hint: "Every record under its name.", expands: true },
];

const saving = new Task(sessions.files);

/** Why an item cannot be saved now. */
function obstacle({ format, expands }: Item): string | undefined {
  if (format === "grammar") return undefined;
  if (grammar.value?.source !== source.value) return "The rules must first be read without an error.";
  if (!expands || textLength.value <= LONGEST_TEXT) return undefined;
  return `Its ${brief(textLength.value)} letters are past the limit of ${brief(LONGEST_TEXT)}.`;
}

function hintOf({ format, hint }: Item): string {
  const isNumbers = format === "grammar" && typeof source.value !== "string";
  return isNumbers ? "The rules and the records as numbers, in a .slpb file that opens quickly." : hint;
}

interface Saved {
  name: string;
  bytes: Uint8Array;
}

/** The second file of a pair has a click of its own, as WebKit drops one of two downloads that start together. */
function SecondFile({ pair: [first, second], close }: { pair: Saved[]; close: () => void }) {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current?.focus(), []);
  const save = () => {
    download(second.name, second.bytes as BlobPart);
    close();
  };
  return (
    <div class="saves">
      <MenuItem
        title={`Now save ${second.name}`}
        hint={`The pair needs both files, and ${first.name} is saved.`}
        button={button}
        onClick={save}
      />
    </div>
  );
}

export function SaveItems({ close }: { close: () => void }) {
  const [pair, setPair] = useState<Saved[]>();
  useEffect(() => () => saving.cancel(), []);
  if (pair) return <SecondFile pair={pair} close={close} />;
  const save = (format: FileFormat) => {
    const finish = (files: Saved[]) => {
      download(files[0].name, files[0].bytes as BlobPart);
      if (files.length > 1) setPair(files);
      else close();
    };
    if (format === "grammar") {
      downloadSource(source.peek());
      close();
    } else saving.run("save", { source: source.peek(), format }, finish);
  };
  return (
    <div class="saves">
      {ITEMS.filter(({ format }) => format !== "fasta" || records.value.length > 0).map((item) => (
        <MenuItem
          key={item.format}
          title={item.title}
          hint={obstacle(item) ?? hintOf(item)}
          disabled={Boolean(obstacle(item))}
          onClick={() => save(item.format)}
        />
      ))}
      <Status task={saving} cancel={() => saving.cancel()} />
    </div>
  );
}
