function randomise(x, epsilon, random) {
  const answer = x >= 0.5;
  const odds = Math.exp(epsilon);
  const isHonest = random() < odds / (odds + 1);
  return isHonest ? answer : !answer;
}
