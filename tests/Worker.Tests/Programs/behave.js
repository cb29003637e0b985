// Does what its first line of input says, and then prints "ok".
const fs = require("fs");
const descend = (depth) => (depth === 0 ? 0 : descend(depth - 1) + 1);
const filled = (mebibytes) => Buffer.alloc(mebibytes * 2 ** 20, 1);

const [mode, target] = fs.readFileSync(0, "utf8").split("\n")[0].split(" ");
const kept = [];
while (mode === "spin");
if (mode === "sleep") setTimeout(() => {}, 3600e3);
if (mode === "hold") kept.push(filled(100));
for (let i = 0; mode === "garbage" && i < 40; i++) kept[0] = new Array(1 << 20).fill(i);
while (mode === "hog") kept.push(new Array(1 << 16).fill(1));
if (mode === "huge") kept.push(new Float64Array(2 ** 32).fill(1));
while (mode === "flood") console.log("x".repeat(9999));
while (mode === "flood-errors") console.error("x".repeat(9999));
if (mode === "crash") kept[0].length;
if (mode === "deep") descend(100000);
if (mode === "endless") descend(-1);
if (mode === "threads") new (require("worker_threads").Worker)("", { eval: true });
if (mode === "process") require("child_process").execFileSync("/bin/true");
if (mode === "read") fs.readFileSync(target);
if (mode === "create") fs.writeFileSync(target, "x");
if (mode === "connect") require("net").connect(Number(target), "127.0.0.1").end();
console.log(mode === "wrong" ? "no" : "ok");
process.exitCode = mode === "exit" ? 3 : 0;
