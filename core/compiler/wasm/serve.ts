/** Answers whoever started this worker, or the port that they hand over. */
export function serve<Message>(
  answer: (message: Message, client: MessagePort) => void,
  client = globalThis as unknown as MessagePort,
): void {
  client.onmessage = ({ data }: MessageEvent<Message | MessagePort>) =>
    data instanceof MessagePort ? serve(answer, data) : answer(data, client);
}
