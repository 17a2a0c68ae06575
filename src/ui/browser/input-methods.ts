/** What an input method's keys report. Safari ends the composition before it sends the Enter that confirms it. */
const PROCESSED_KEY = 229;

/** The keys that choose, confirm or cancel a word in an input method reach no handler of the page. */
export function leaveKeysToInputMethods(): void {
  addEventListener(
    'keydown',
    (event) => {
      if (!event.isComposing && event.keyCode !== PROCESSED_KEY) return;
      event.stopImmediatePropagation();
      // Nor do they send a form or close a dialog.
      if (event.key === 'Enter' || event.key === 'Escape') event.preventDefault();
    },
    true,
  );
}
