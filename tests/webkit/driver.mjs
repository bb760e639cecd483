// Starts WebKitGTK on a virtual display, and speaks the few WebDriver commands that the test needs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { requireBrowser, WEBKIT } from "../../scripts/browser.mjs";

const PATIENCE = 90_000;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Tries until `attempt` stops throwing. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(200);
    }
  }
}

export async function launchWebKit() {
  const program = requireBrowser(WEBKIT);
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}` };
  const driver = spawn(program, [`--port=${port}`], { env, stdio: "ignore" });
  const stop = () => {
    driver.kill();
    display.kill();
  };

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await eventually(() => send("GET", "/status"));
    const { sessionId } = await send("POST", "/session", { capabilities: {} });
    const session = `/session/${sessionId}`;
    await send("POST", `${session}/window/rect`, { width: 1300, height: 900 });
    return {
      goto: (url) => send("POST", `${session}/url`, { url }),
      evaluate: (work, ...args) =>
        send("POST", `${session}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
      close: () => send("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
