import bisect
import itertools
import sys

_, *numbers = [int(word) for word in sys.stdin.read().split()]
seen, pairs = [], 0
for x in numbers:
    place = bisect.bisect(seen, x)
    pairs += len(seen) - place
    seen.insert(place, x)
prefixes = [0, *itertools.accumulate(numbers)]
lows = itertools.accumulate(prefixes, min)
print(pairs, max(high - low for high, low in zip(prefixes[1:], lows)))
