import type { Attachment } from 'svelte/attachments';

/** Counts the fields inside an element that show an error. Text that a field refuses never reaches the rule book. */
export function refusedFields(report: (count: number) => void): Attachment {
  return (element) => {
    const observer = new MutationObserver(() =>
      report(element.querySelectorAll('[aria-invalid="true"]').length),
    );
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['aria-invalid'] });
    return () => observer.disconnect();
  };
}
