import { notice } from "../../model/notice.ts";
import { writeOrigin } from "../../model/origin.ts";
import { load } from "../../model/state.ts";
import { Menu, MenuItem } from "../../ui/Menu.tsx";
import { type Example, examples } from "./examples.ts";

function show({ title, notice: said, advice, source, options, origin }: Example): void {
  // What an example says is about the tree and its lanes.
  load(source, { centreTab: "tree", resultTab: "runs", ...options }, writeOrigin(origin));
  notice.value = { title, text: said, advice, isError: false };
}

export function ExamplesMenu() {
  return (
    <Menu label="Examples">
      {(close) =>
        examples.map((example) => (
          <MenuItem
            key={example.title}
            title={example.title}
            hint={example.notice}
            onClick={() => {
              show(example);
              close();
            }}
          />
        ))
      }
    </Menu>
  );
}
