import { demangle } from './demangle.ts';

/** `__wbg_alert_3838bf888fd9beb5` is the glue's name for `alert`. */
export function javascriptName(name: string): string {
  return /^__wbg_(.+)_[0-9a-f]{16}$/.exec(name)?.[1] ?? name;
}

/** A Rust path with none of the hashes and hidden modules that tools add to it. */
export function readableName(name: string): string {
  return javascriptName(demangle(name))
    .replace(/(::|__)h[0-9a-f]{16}\b/g, '')
    .replace(/\[[0-9a-f]{12,16}\]/g, '')
    .replace(/::__wbg_\w+$/, '')
    .replace(/::features::gen_\w+/g, '')
    .replace(/::_::/g, '::')
    .replace(/^Closure\(Closure .*/, 'Closure -> Externref');
}
