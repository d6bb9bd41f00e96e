// What scripts/site/markdown-plugin.ts makes of these imports.

declare module '*.md' {
  const article: import('./article.js').Article;
  export default article;
}

declare module '*?highlight' {
  const html: string;
  export default html;
}
