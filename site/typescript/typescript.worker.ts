import { messageOf } from '../../core/errors.ts';
import type { Answer, Question } from './client.ts';
import { TypeService } from './service.ts';

const libraries = import.meta.glob<string>(
  '../../node_modules/typescript/lib/lib.{es*,dom,decorators*}.d.ts',
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);
const service = new TypeService(
  Object.fromEntries(
    Object.entries(libraries).map(([path, text]) => [path.replace(/.*\//, ''), text]),
  ),
);

self.onmessage = ({ data: { id, method, args } }: MessageEvent<Question>) => {
  let answer: Answer;
  try {
    answer = { id, result: Reflect.apply(service[method], service, args) };
  } catch (error) {
    answer = { id, error: messageOf(error) };
  }
  self.postMessage(answer);
};
