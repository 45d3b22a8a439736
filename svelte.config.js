/** Parts of bits-ui have a style attribute, which the content security policy blocks. A directive is set by script. */
const styleDirectives = {
  markup: ({ content, filename }) =>
    filename?.includes('bits-ui')
      ? { code: content.replaceAll('style="display: contents;"', 'style:display="contents"') }
      : undefined,
};

export default { preprocess: styleDirectives, compilerOptions: { runes: true } };
