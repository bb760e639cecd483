import type { Task } from "../engine/task.ts";

interface Props {
  task: Task;
  /** Offered after a worker was lost. */
  retry?: () => void;
  /** Offered beside the progress. */
  cancel?: () => void;
}

/** A task's progress once it has taken a while, or why it failed. */
export function Status({ task, retry, cancel }: Props) {
  const progress = task.progress.value;
  const failure = task.failure.value;
  if (failure) {
    return (
      <p class="problem" role="alert">
        {failure.message}{" "}
        {failure.fatal && retry && (
          <button type="button" onClick={retry}>
            Try again
          </button>
        )}
      </p>
    );
  }
  if (!progress) return null;
  return (
    <p class="progress">
      <span>{progress.stage}…</span>
      {progress.done === undefined ? (
        <progress key="unknown" aria-label={progress.stage} />
      ) : (
        <progress aria-label={progress.stage} value={progress.done} />
      )}
      {cancel && (
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      )}
    </p>
  );
}
