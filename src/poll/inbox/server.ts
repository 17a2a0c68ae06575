import type { IncomingMessage, ServerResponse } from 'node:http';
import { isTopic } from '../../ldp/poll/inbox.ts';
import { CLASS_SIZE } from '../../ldp/poll/poll.ts';

export const INBOX_LIMITS = {
  bodyBytes: 64,
  codesInTopic: CLASS_SIZE.max,
  topics: 200,
  listeners: 100,
  keptMilliseconds: 12 * 3600_000,
  keepaliveMilliseconds: 15_000,
};

interface Message {
  id: string;
  sentAt: number;
}

interface Topic {
  /** By their text, oldest first. A phone that sends again adds nothing. */
  messages: Map<string, Message>;
  listeners: Set<ServerResponse>;
}

/** Like ntfy, it lets any page in: a topic's name is its only key. */
const HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' };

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
  private listeners = 0;
  private serial = 0;

  constructor(private readonly limits = INBOX_LIMITS) {}

  /** `path` is what follows the inbox's address. */
  answer(path: string, request: IncomingMessage, response: ServerResponse): void {
    const [, name = '', stream, query] = /^([^/?]*)(\/sse)?(?:\?(.*))?$/.exec(path) ?? [];
    if (!isTopic(name))
      refuse(response, 404, 'A topic has 1 to 64 letters, digits, dashes or underscores. There is no list.');
    else if (request.method !== (stream ? 'GET' : 'POST'))
      refuse(response, 405, 'POST a code to a topic, or GET its /sse.');
    else if (stream) this.listen(name, new URLSearchParams(query).get('since') === 'all', response);
    else this.receive(name, request, response);
  }

  private stamp(): Message {
    return { id: (this.serial++).toString(36), sentAt: Date.now() };
  }

  private forgetOld(): void {
    const oldest = Date.now() - this.limits.keptMilliseconds;
    for (const [name, { messages, listeners }] of this.topics) {
      for (const [text, { sentAt }] of messages) {
        if (sentAt > oldest) break;
        messages.delete(text);
      }
      if (messages.size + listeners.size === 0) this.topics.delete(name);
    }
  }

  /** Opens the topic if it is new, or refuses the request. */
  private topicFor(name: string, response: ServerResponse): Topic | undefined {
    this.forgetOld();
    if (!this.topics.has(name)) {
      if (this.topics.size < this.limits.topics)
        this.topics.set(name, { messages: new Map(), listeners: new Set() });
      else refuse(response, 429, `The inbox is full: it holds at most ${this.limits.topics} topics.`);
    }
    return this.topics.get(name);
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
    const topic = this.topicFor(name, response);
    if (!topic) return;
    const earlier = topic.messages.get(text);
    if (!earlier && topic.messages.size >= this.limits.codesInTopic)
      return refuse(response, 429, `This topic is full: it holds at most ${this.limits.codesInTopic} codes.`);
    const message = earlier ?? this.stamp();
    const json = jsonOf('message', name, message, text);
    topic.messages.set(text, message);
    if (!earlier) for (const listener of topic.listeners) listener.write(`data: ${json}\n\n`);
    reply(response, 200, json);
  }

  private listen(name: string, wantsKept: boolean, response: ServerResponse): void {
    if (this.listeners >= this.limits.listeners)
      return refuse(response, 429, `The inbox is busy: it takes at most ${this.limits.listeners} listeners.`);
    const topic = this.topicFor(name, response);
    if (!topic) return;
    const signal = (event: string): boolean =>
      response.write(`event: ${event}\ndata: ${jsonOf(event, name, this.stamp())}\n\n`);
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' });
    signal('open');
    if (wantsKept)
      for (const [text, message] of topic.messages)
        response.write(`data: ${jsonOf('message', name, message, text)}\n\n`);
    const keepalive = setInterval(signal, this.limits.keepaliveMilliseconds, 'keepalive');
    topic.listeners.add(response);
    this.listeners++;
    response.on('close', () => {
      clearInterval(keepalive);
      topic.listeners.delete(response);
      this.listeners--;
    });
  }
}
