// The one script of the sandbox's frame. It starts the reader's code in a worker, and tells the page if that fails.
addEventListener('message', ({ source, data, ports: [line, news] }: MessageEvent<string>) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  const end = (cause: object): void => {
    worker.terminate();
    news.postMessage(cause);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    end({ cause: 'thrown', message: event.message ?? '', line: event.lineno });
  };
  // Answers go down the line. A flood of messages here could hold up the page, so the first is the last.
  worker.onmessage = () => end({ cause: 'forged' });
  worker.postMessage(null, [line]);
});
