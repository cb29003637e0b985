time_factors: { java: 1.5, python3: 5, pypy3: 2 }
reference: submissions/accepted/reference
generator: generators/generator
tests:
  secret/1-small:
    01-one-vertex: path n=1
    02-one-edge: path n=2
    03-almost-complete: almost-complete n=100 shuffle=0
    04-sweep-trap: random n=30 m=50 trap=1
    05-sparse: random n=300 m=360
    06-dense: random n=1000 m=5000
  secret/2-heterogeneous:
    01-largest: power-law n=99922 m=299922 tails=12 sweep-searches=12 hub-searches=24
    02-power-law: power-law n=20000 m=40000 sweep-searches=40 hub-searches=40
    03-clustered: girg n=20000 degree=6 exponent=2.4 temperature=0.6 wrap=1 sweep-searches=40 hub-searches=40
    04-star: star n=20000
  secret/3-local:
    01-harbour: harbour n=99990 aspect=12 sweep-searches=12
    02-roads: roads n=20000 aspect=2 sweep-searches=60
    03-geometric: geometric n=15000 degree=8 aspect=2 sweep-searches=60
    04-longest-path: path n=100000
  secret/4-sweep-traps:
    01-heterogeneous: power-law n=50000 m=100000 exponent=2.3 trap=1
    02-local: roads n=30000 trap=1
  secret/5-tori:
    01-odd-sides: torus n=2025
    02-oblong: torus n=1600 aspect=4
    03-ring: cycle n=1001
studies:
  realistic-graphs:
    title: Realistic graphs
    description: >
      Geometric inhomogeneous random graphs of 4000 vertices, in a square and on a torus.
      A low exponent makes the degrees uneven, and a low temperature keeps edges short.
      Print "#searches: N" to standard error to see your number of searches as well.
    families:
      square: { arguments: girg n=4000 exponent=$exponent temperature=$temperature }
      wrap-around: { arguments: girg n=4000 exponent=$exponent temperature=$temperature wrap=1 }
    sweep:
      exponent: [2.1, 2.5, 3, 5, 20]
      temperature: [0.1, 0.4, 0.7, 0.9]
    labels: &labels
      n: vertices n
      exponent: exponent (lower is more heterogeneous)
      temperature: temperature (lower is more local)
      searches: breadth-first searches
    compare: &roots
      two-sweep: submissions/accepted/reference-two-sweep
      highest-degree: submissions/time_limit_exceeded/reference-highest-degree
  torus:
    title: Tori
    description: >
      Square grids with wrap-around, the worst case of iFUB: every vertex is equally central, so
      about half of them need a search.
    arguments: torus n=$n
    sweep: { n: [900, 1296, 1936, 2704, 3600, 4900, 6400, 8100] }
    labels: *labels
    expect: { time: n^2 }
    compare: *roots
  road-maps:
    title: Road maps
    description: >
      Long, narrow road maps with a harbour in one corner, which has the highest degree and is a poor root.
    arguments: harbour n=$n aspect=12 sweep-searches=12
    sweep: { n: [200, 400, 800, 1600, 3200, 6400, 12500, 25000, 50000, 99990] }
    labels: *labels
    compare: *roots
    explains_timeouts: true
