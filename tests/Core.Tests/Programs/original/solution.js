function inversions(a) {
  let count = 0;
  for (let i = 0; i < a.length; i++) {
    for (let j = i + 1; j < a.length; j++) {
      if (a[i] > a[j]) count++;
    }
  }
  return count;
}

function bestSum(a) {
  let best = a[0], current = 0;
  for (let i = 0; i < a.length; i++) {
    current += a[i];
    best = Math.max(best, current);
    if (current < 0) current = 0;
  }
  return best;
}

const a = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);
console.log(inversions(a), bestSum(a));
