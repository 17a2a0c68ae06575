import type { IncomingMessage, ServerResponse } from 'node:http';
import { isTopic } from '../../ldp/poll/inbox.ts';
import { CLASS_SIZE } from '../../ldp/poll/poll.ts';

export const INBOX_LIMITS = {
  bodyBytes: 64,
  /** With room for the teacher's test messages. */
  codesInTopic: CLASS_SIZE.max + 100,
  topics: 200,
  listeners: 100,
  keptMilliseconds: 12 * 3600_000,
  keepaliveMilliseconds: 15_000,
};

interface Message {
  id: string;
  sentAt: number;
}

/** Messages by their text, oldest first. A phone that sends again adds nothing. */
type Topic = Map<string, Message>;

/** Like ntfy, it lets any page in: a topic's name is its only key. */
const HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' };
/** Without the last, nginx holds a stream back until its buffer is full. */
const STREAM_HEADERS = { ...HEADERS, 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' };

function reply(response: ServerResponse, status: number, json: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': 'application/json' }).end(`${json}\n`);
}

const refuse = (response: ServerResponse, status: number, error: string): void =>
  reply(response, status, JSON.stringify({ http: status, error }));

const jsonOf = (event: string, topic: string, { id, sentAt }: Message, message?: string): string =>
  JSON.stringify({ id, time: Math.floor(sentAt / 1000), event, topic, message });

/** Passes a poll's codes from phones to the teacher's page, by two routes of ntfy's interface. It keeps them in memory. */
export class Inbox {
  private readonly topics = new Map<string, Topic>();
  /** Each open stream, and the topics that it follows. */
  private readonly listeners = new Map<ServerResponse, Set<string>>();
  private serial = 0;

  constructor(private readonly limits = INBOX_LIMITS) {}

  /** `path` is what follows the inbox's address. */
  answer(path: string, request: IncomingMessage, response: ServerResponse): void {
    const [, list = '', stream, query] = /^([^/?]*)(\/sse)?(?:\?(.*))?$/.exec(path) ?? [];
    const names = stream ? list.split(',') : [list];
    this.forgetOld();
    if (!names.every(isTopic))
      refuse(response, 404, 'A topic has 1 to 64 letters, digits, dashes or underscores. There is no list.');
    else if (request.method !== (stream ? 'GET' : 'POST'))
      refuse(response, 405, 'POST a code to a topic, or GET its /sse.');
    else if (stream) this.listen(new Set(names), new URLSearchParams(query).get('since') === 'all', response);
    else this.receive(list, request, response);
  }

  private stamp(): Message {
    return { id: (this.serial++).toString(36), sentAt: Date.now() };
  }

  private forgetOld(): void {
    const oldest = Date.now() - this.limits.keptMilliseconds;
    for (const [name, messages] of this.topics) {
      for (const [text, { sentAt }] of messages) {
        if (sentAt > oldest) break;
        messages.delete(text);
      }
      if (messages.size === 0) this.topics.delete(name);
    }
  }

  private receive(name: string, request: IncomingMessage, response: ServerResponse): void {
    let body = Buffer.alloc(0);
    request.on('data', (chunk: Buffer) => {
      if (response.headersSent) return;
      body = Buffer.concat([body, chunk]);
      if (body.length <= this.limits.bodyBytes) return;
      response.setHeader('Connection', 'close');
      refuse(response, 413, `The body is one code, of at most ${this.limits.bodyBytes} bytes.`);
    });
    request.on('end', () => response.headersSent || this.publish(name, String(body).trim(), response));
  }

  private publish(name: string, text: string, response: ServerResponse): void {
    if (text === '') return refuse(response, 400, 'The body is one code, but it is empty.');
    if (!this.topics.has(name) && this.topics.size >= this.limits.topics)
      return refuse(response, 429, `The inbox is full: it holds at most ${this.limits.topics} topics.`);
    const topic: Topic = this.topics.get(name) ?? new Map<string, Message>();
    const earlier = topic.get(text);
    if (!earlier && topic.size >= this.limits.codesInTopic)
      return refuse(response, 429, `This topic is full: it holds at most ${this.limits.codesInTopic} codes.`);
    const message = earlier ?? this.stamp();
    const json = jsonOf('message', name, message, text);
    this.topics.set(name, topic.set(text, message));
    if (!earlier)
      for (const [listener, names] of this.listeners)
        if (names.has(name)) listener.write(`data: ${json}\n\n`);
    reply(response, 200, json);
  }

  private listen(names: Set<string>, wantsKept: boolean, response: ServerResponse): void {
    if (this.listeners.size >= this.limits.listeners)
      return refuse(response, 429, `The inbox is busy: it takes at most ${this.limits.listeners} listeners.`);
    const signal = (event: string): boolean =>
      response.write(`event: ${event}\ndata: ${jsonOf(event, [...names].join(), this.stamp())}\n\n`);
    response.writeHead(200, STREAM_HEADERS);
    signal('open');
    if (wantsKept)
      for (const name of names)
        for (const [text, message] of this.topics.get(name) ?? [])
          response.write(`data: ${jsonOf('message', name, message, text)}\n\n`);
    const keepalive = setInterval(signal, this.limits.keepaliveMilliseconds, 'keepalive');
    this.listeners.set(response, names);
    response.on('close', () => {
      clearInterval(keepalive);
      this.listeners.delete(response);
    });
  }
}
