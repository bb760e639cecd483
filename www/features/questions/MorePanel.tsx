import { useRef } from "preact/hooks";
import { options, setOptions } from "../../model/state.ts";
import { MenuItem } from "../../ui/Menu.tsx";
import { filling } from "../../ui/slots.tsx";
import { extension } from "./extension.tsx";
import { frequent, matching, representative } from "./patterns.tsx";
import { covers, overlaps, periods } from "./periods.tsx";
import { common, repeat } from "./repeats.tsx";
import "./questions.css";

const OWN = [matching, extension, periods, covers, overlaps, repeat, common, frequent, representative];

export function MorePanel() {
  const questions = [...filling("questions"), ...OWN];
  const question = questions.find(({ id }) => id === options.value.question);
  const menu = useRef<HTMLSelectElement>(null);
  const choose = (id: string) => {
    setOptions({ question: id, term: 0n, centreTab: "tree" });
    menu.current?.focus();
  };
  return (
    <div class="more">
      <select
        ref={menu}
        aria-label="Question"
        value={question?.id ?? ""}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="">Choose a question</option>
        {questions.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      {question ? (
        <>
          <p class="hint">{question.definition}</p>
          <question.Body key={question.id} />
        </>
      ) : (
        <ul class="questions">
          {questions.map(({ id, title, definition }) => (
            <li key={id}>
              <MenuItem title={title} hint={definition} onClick={() => choose(id)} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
