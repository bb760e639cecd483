import type { Slots } from "../app/slots.ts";
import { LessonBanner, LessonsMenu } from "./Lessons.tsx";

export const slots: Slots = { toolbarEnd: [LessonsMenu], banners: [LessonBanner] };
