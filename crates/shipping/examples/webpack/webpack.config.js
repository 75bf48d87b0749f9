import HtmlWebpackPlugin from 'html-webpack-plugin';
import { join } from 'node:path';

// Nothing here is about WebAssembly: webpack finds the file through the glue's `new URL(…)`.
export default {
  mode: 'production',
  context: import.meta.dirname,
  entry: './main.js',
  output: { path: join(import.meta.dirname, 'dist') },
  plugins: [new HtmlWebpackPlugin({ title: 'Shipping with webpack' })],
};
