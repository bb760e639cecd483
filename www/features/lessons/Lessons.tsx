import { useComputed } from "@preact/signals";
import { options } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";
import { Menu } from "../../ui/Menu.tsx";

const List = lazy(async () => (await import("./Bar.tsx")).List);
const Bar = lazy(async () => (await import("./Bar.tsx")).Bar);

export function LessonsMenu() {
  return (
    <span class="lessons-menu">
      <Menu label="Lessons">{(close) => <List close={close} />}</Menu>
    </span>
  );
}

export function LessonBanner() {
  return useComputed(() => options.value.lesson).value ? <Bar /> : null;
}
