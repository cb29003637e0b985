time_factors: { java: 1.5, python3: 5, pypy3: 2 }
reference: submissions/accepted/reference
generator: generators/generator
tests:
  secret:
    01-smallest: random x=1 n=1 m=1 first=1
    02-first-ride-too-long: random x=9 n=5 m=6 first=10
    03-one-ride-fills-the-visit: random x=10 n=5 m=6 first=10
    04-first-ride-misses-by-one: random x=11 n=5 m=6 first=10
    05-isolated-repeats: isolated x=994 n=50 m=100 first=7
    06-isolated-trap: isolated x=995 n=50 m=100 first=7
    07-small: worth-walking x=12 n=4 m=4
    08-small: worth-walking x=25 n=6 m=9 t=2
    09-small-far-bargain: far-bargain x=60 n=5 m=4 cheapest=500000
    10-medium: worth-walking x=200 n=50 m=120 t=3 longest=20
    11-medium-disconnected: worth-walking x=300 n=200 m=80 longest=10
    12-parallel-pavements: worth-walking x=1000 n=3 m=1000 longest=9
    13-even-times: even-times x=1000 n=1000 m=1000 first=1
    14-even-times-miss-by-one: even-times x=999 n=1000 m=1000 first=1
    15-highest-total: isolated x=1000 n=1000 m=1000 first=1 cheapest=999000
    16-dear-and-short: worth-walking x=1000 n=1000 m=1000 longest=1 cheapest=999000
    17-rides-beyond-the-visit: random x=1000 n=1000 m=1000 first=8 longest=1000000
    18-walks-beyond-the-visit: random x=1000 n=1000 m=1000 first=5 t=1000
    19-long-rides: worth-walking x=1000 n=100 m=1000 t=17 longest=300
    20-far-bargain: far-bargain x=1000 n=100 m=99 longest=3 cheapest=500000
    21-dense: worth-walking x=1000 n=45 m=1000
    22-largest: worth-walking x=1000 n=1000 m=1000
    23-largest: worth-walking x=1000 n=1000 m=1000 t=2 longest=12
    24-complete: complete x=1000 n=45
studies:
  complete-graph:
    title: Complete parks
    description: >
      A pavement joins every two of n rides, and the visit lasts 1000 minutes.
      There are far more pavements than the problem allows.
    arguments: complete x=1000 n=$n
    sweep: { n: [50, 70, 100, 140, 200, 250, 300, 350, 400] }
    labels: { n: rides n }
    expect: { time: n^2 }
    memory_estimate: 8((x + 5)n + n(n - 1))
    compare: &implementations
      adjacency-lists: submissions/accepted/adjacency_lists.cpp
      flat-arrays: submissions/accepted/flat_arrays.cpp
  visit-length:
    title: Ever longer visits
    description: >
      A pavement joins every two of 100 rides, and the visit lasts x minutes.
      Both go beyond what the problem allows.
    arguments: complete x=$x n=100
    sweep: { x: [500, 750, 1000, 1500, 2000, 3000, 4000, 6000, 8000] }
    labels: { x: minutes x }
    expect: { time: x, memory: x }
    memory_estimate: 8((x + 5)n + n(n - 1))
    compare: *implementations
  largest-park:
    title: The largest park
    description: >
      A park of 1000 rides and 1000 pavements, with visits of up to the 1000 minutes that the problem allows.
    arguments: random x=$x n=1000 m=1000 first=1
    sweep: { x: [12, 16, 20, 24, 28, 32, 36, 64, 125, 250, 500, 1000] }
    labels: { x: minutes x }
    compare: *implementations
    explains_timeouts: true
