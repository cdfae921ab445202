// Formats `count` values as intl.rs does, and prints the least nanoseconds for one and then the texts.
const [locale, unit, unitDisplay, count] = process.argv.slice(2);
const formatter = new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay, maximumFractionDigits: 6 });
const values = Array.from({ length: Number(count) }, (_, index) => index * 1.25);

let least = Infinity;
let texts = [];
for (let round = 0; round < 40; round++) {
  const start = process.hrtime.bigint();
  texts = values.map((value) => formatter.format(value));
  least = Math.min(least, Number(process.hrtime.bigint() - start) / values.length);
}
console.log([least, ...texts].join("\n"));
