/* global document, IntersectionObserver, URLSearchParams */

/** Sets the attributes in a cue's `data-set` on the figure in its `data-for`, and returns that figure. */
function follow(cue) {
  const figure = document.getElementById(cue.dataset.for);
  for (const [key, value] of new URLSearchParams(cue.dataset.set)) figure.setAttribute(key, value);
  return figure;
}

const collection = document.getElementById('collection');
const showOdds = (epsilon) =>
  (document.getElementById('odds').value = Number(
    Math.exp(epsilon).toPrecision(epsilon < 0.5 ? 3 : 2),
  ).toLocaleString('en'));

// The reader's slider changes the prose.
collection.addEventListener('change', ({ detail }) => showOdds(detail.eps));

// The prose's buttons change a figure.
for (const button of document.querySelectorAll('button[data-set]')) {
  button.addEventListener('click', () => {
    follow(button).scrollIntoView({ block: 'nearest' });
    if (button.dataset.for === collection.id) showOdds(collection.getAttribute('eps'));
  });
}

// So does each paragraph of the story, as it crosses a line near the foot of the screen.
const reading = new IntersectionObserver(
  (entries) => entries.filter(({ isIntersecting }) => isIntersecting).forEach(({ target }) => follow(target)),
  { rootMargin: '-80% 0px -19% 0px' },
);
for (const paragraph of document.querySelectorAll('p[data-set]')) reading.observe(paragraph);
