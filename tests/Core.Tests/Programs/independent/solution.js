const rows = [];
require("readline").createInterface({ input: process.stdin })
  .on("line", (row) => rows.push(row))
  .on("close", () => {
    const numbers = rows[1].split(" ").map((word) => +word);
    const pairs = numbers.reduce((sum, x, at) => sum + numbers.slice(0, at).filter((y) => y > x).length, 0);
    let [prefix, lowest, answer] = [0, 0, -Infinity];
    for (const x of numbers) {
      prefix += x;
      answer = Math.max(answer, prefix - lowest);
      lowest = Math.min(lowest, prefix);
    }
    console.log(pairs + " " + answer);
  });
