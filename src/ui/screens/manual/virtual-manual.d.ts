declare module 'virtual:manual' {
  const pages: readonly import('./manualPage').ManualPage[];
  export default pages;
}
