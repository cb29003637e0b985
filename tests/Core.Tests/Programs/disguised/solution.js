'use strict'
// Kadane
const segment = (xs) => {
    var top = xs[0]
    var run = 0
    var k = 0
    while (xs.length > k)
    {
        run = run + xs[k]
        top = Math.max(top, run)
        if (0 > run) { run = 0 }
        k += 1
    }
    return top
}

const clamp = (x, low, high) => Math.min(high, Math.max(low, x))

const swaps = function (xs) {
    var total = 0, label = `pairs`
    for (var p = 0; p < xs.length; ++p)
        for (var q = p + 1; q <= xs.length - 1; ++q)
            if (xs[q] < xs[p])
                total = total + 1
    return total
}

let xs = require('fs').readFileSync(0, 'utf-8')
    .trim()
    .split(/\s+/).slice(1).map(Number)
console.log(swaps(xs), segment(xs))
