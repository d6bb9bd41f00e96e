// What scripts/site/markdown-plugin.ts makes of these imports.

declare module '*.md' {
  const article: import('./article.js').Article;
  export default article;
}

declare module '*?listed-pages' {
  const names: string[];
  export default names;
}

declare module '*?highlight' {
  const html: string;
  export default html;
}
