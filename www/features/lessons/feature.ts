import type { Feature } from "../../ui/slots.tsx";
import { LessonBanner, LessonsMenu } from "./Lessons.tsx";

export const lessons: Feature = { toolbarEnd: [LessonsMenu], banners: [LessonBanner] };
