import { lazy } from "../../ui/lazy.tsx";
import { Menu } from "../../ui/Menu.tsx";

const Form = lazy(async () => (await import("./Form.tsx")).Form);

export function GenerateMenu() {
  return (
    <Menu label="Generate" isAside>
      {(close) => <Form close={close} />}
    </Menu>
  );
}
