// A request handler that streams CSV in and out, and sends events.
import { decodeCsv, encodeCsv, encodeEvents } from '../../dist/formats/index.js';
import { count, seq, toReadableStream } from '../../dist/index.js';

async function* oneEventThenSilence() {
  yield { event: 'greeting', data: 'hello\nworld' };
  await new Promise((resolve) => setTimeout(resolve, 60_000));
}

export default {
  async fetch(request) {
    if (request.method === 'DELETE') {
      // The clock stands still during work here, which must not keep the time-out from coming.
      const reading = seq(count()).toAsync().withSignal(AbortSignal.timeout(50)).consume();
      return new Response(await reading.catch((error) => error.name));
    }
    if (request.method === 'GET') {
      const events = encodeEvents(oneEventThenSilence(), { keepAlive: 20 });
      return new Response(toReadableStream(events), {
        headers: { 'content-type': 'text/event-stream' },
      });
    }
    const doubled = seq(decodeCsv(request, { types: { n: 'integer' } })).map(({ n }) => ({
      n,
      twice: n * 2,
    }));
    return new Response(toReadableStream(encodeCsv(doubled)));
  },
};
