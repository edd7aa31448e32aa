// Runs a worker inside a sandboxed frame. A worker that fills its memory takes its whole process
// down, and Chromium on a desktop gives such a frame a process apart from the page's.
import type { Program, RunnerMessage } from './output.ts';

const PING_MS = 500;
const MOST_MISSED_PINGS = 4;

const FRAME = `<script>
  onmessage = ({ data: { script, program }, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    worker.onmessage = ({ data }) => port.postMessage(data);
    worker.onerror = ({ message }) => port.postMessage({ kind: 'error', text: message });
    worker.postMessage(program);
    port.onmessage = () => port.postMessage('alive');
  };
</script>`;

interface Job {
  /** The text of the worker. */
  script: string;
  program: Program;
  receive: (message: RunnerMessage) => void;
  /** Called when the frame has stopped answering. */
  onCrash: () => void;
}

/** Starts the job, and returns the function that ends it. */
export function startSandbox({ script, program, receive, onCrash }: Job): () => void {
  const frame = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  let missed = 0;
  let pings: ReturnType<typeof setInterval> | undefined;
  port1.onmessage = ({ data }: MessageEvent<RunnerMessage | 'alive'>) => {
    missed = 0;
    if (data !== 'alive') receive(data);
  };
  frame.onload = () => {
    frame.onload = null;
    frame.contentWindow?.postMessage({ script, program }, '*', [port2]);
    pings = setInterval(
      () => (++missed > MOST_MISSED_PINGS ? onCrash() : port1.postMessage('ping')),
      PING_MS,
    );
  };
  frame.sandbox.add('allow-scripts');
  frame.style.display = 'none';
  frame.srcdoc = FRAME;
  document.body.append(frame);
  return () => {
    clearInterval(pings);
    port1.close();
    frame.remove();
  };
}
