/** Runs a framework's compiler from npm in a hidden frame, which has no storage and no network. */
import { ASSETS } from '../../../core/assets.ts';
import type { CompiledComponent, ComponentJob } from '../../../core/bundle/types.ts';
import { PLAYGROUND_ASSETS } from '../../../core/playground/assets.ts';
import { loadAsset } from '../../client/assets.ts';
import { FrameConnection, FrameGone } from '../../preview/connection.ts';

const SECONDS = 30;
/** The bundler asks for a component's children soon after it. */
const LINGER_MS = 1000;

const open = async (): Promise<FrameConnection> =>
  FrameConnection.open({
    script: await loadAsset(ASSETS.frame),
    patience: SECONDS,
    onEvent: () => undefined,
    place: (element) => document.body.append(Object.assign(element, { hidden: true })),
  });

export class ComponentFrame {
  #frame?: Promise<FrameConnection>;
  #waiting = 0;
  #closing?: ReturnType<typeof setTimeout>;

  compile = async (input: ComponentJob): Promise<CompiledComponent> => {
    clearTimeout(this.#closing);
    this.#waiting++;
    try {
      const source = await loadAsset(PLAYGROUND_ASSETS.components);
      const connection = await (this.#frame ??= open());
      return await connection.send<CompiledComponent>({ do: 'plugin', source, input });
    } catch (error) {
      this.#close();
      if (!(error instanceof FrameGone)) throw error;
      return { error: `compiling ${input.path} took more than ${SECONDS} seconds` };
    } finally {
      if (--this.#waiting === 0) this.#closing = setTimeout(this.#close, LINGER_MS);
    }
  };

  #close = (): void => {
    this.#frame?.then((connection) => connection.close()).catch(() => undefined);
    this.#frame = undefined;
  };
}
