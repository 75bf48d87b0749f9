/** Whether a `<script>` of this `type` is run. Any other type marks data, such as an import map. */
export const isJavaScriptType = (type: string): boolean =>
  /^(|module|(text|application)\/javascript)$/.test(type);
