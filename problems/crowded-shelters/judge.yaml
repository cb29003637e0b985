time_factors: { java: 1.5, python3: 5, pypy3: 2 }
reference: submissions/accepted/reference
generator: generators/generator
tests:
  secret:
    01-smallest: random n=1 m=0 a=1 s=1 d=1
    02-long-ridge: ridge n=1000 a=100 s=100 c=100
    03-longest-time: ridge n=1000 a=100 s=1 c=100 d=1000
    04-latecomers: latecomers a=100 c=100 z=10000 d=150
    05-one-door: random cases=30 n=10 m=20 a=12 s=1 c=12 z=3000
    06-chains: chain cases=2 a=100
    07-small: random cases=30 n=12 m=24 a=10 s=3 c=5 z=2000
    08-full-shelters: islands cases=30 n=20 m=40 a=12 s=3 c=4 z=2000
    09-fast-doors: random cases=5 n=60 m=120 a=100 s=10 c=11 z=20 d=1
    10-slow-doors: random cases=3 n=60 m=120 a=100 s=30 c=100 z=200 d=1000
    11-crowd: crowd cases=3 n=200 m=400 a=100 s=100 c=100 d=300
    12-many-crowds: crowd cases=15 n=30 m=60 a=100 s=4 c=40
    13-largest: random cases=3 n=1000 m=5000 a=100 s=100 c=100 z=1000
studies:
  slow-lifts:
    title: Ever slower lifts
    description: >
      The mountain stays the same, but each of its 999 lifts takes about z seconds. Only the answer grows.
    arguments: ridge n=1000 a=100 s=100 c=100 d=1 z=$z
    sweep: { z: [1, 2, 4, 8, 16, 32, 100, 1000, 10000] }
    labels: { z: seconds z of a lift }
    compare: { linear-search: submissions/time_limit_exceeded/linear_search.cpp }
