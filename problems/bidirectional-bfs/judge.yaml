time_factors: { java: 1.5, python3: 5, pypy3: 2 }
reference: submissions/accepted/reference
generator: generators/generator
tests:
  secret:
    01-smallest: path n=1
    02-all-pairs-on-a-path: path n=30
    03-all-pairs-on-a-ring: cycle n=31
    04-all-pairs-sparse: random n=100 m=130
    05-all-pairs-power-law: power-law n=100 m=200
    06-outpost: power-law n=99960 m=299960 outpost=40 q=10000
    07-star: star n=50000 q=10000
    08-tree: power-law n=30000 m=29999 q=3000
    09-clustered: girg n=30000 degree=8 exponent=2.4 temperature=0.7 wrap=1 q=10000
    10-few-huge-hubs: power-law n=50000 m=150000 exponent=2.1 q=10000
    11-largest: power-law n=100000 m=300000 q=10000
studies:
  realistic-graphs:
    title: Realistic graphs
    description: >
      A thousand queries in geometric inhomogeneous random graphs of 4000 vertices.
      A low exponent makes the degrees uneven, and a low temperature keeps edges short.
      Searching from both ends gains least where degrees are even and edges are short.
    arguments: girg n=4000 exponent=$exponent temperature=$temperature wrap=1 q=1000
    sweep:
      exponent: [2.1, 2.5, 3, 5, 20]
      temperature: [0.1, 0.4, 0.7, 0.9]
    labels:
      exponent: exponent (lower is more heterogeneous)
      temperature: temperature (lower is more local)
    compare: &searches
      one-sided: submissions/time_limit_exceeded/one_sided.cpp
      alternating: submissions/time_limit_exceeded/strict_alternation.cpp
      balanced: submissions/accepted/balanced.cpp
  outpost:
    title: A network with an outpost
    description: >
      A sparse power-law graph with a long path on its hub. Each of 10000 queries has one end far out on that path.
    arguments: power-law n=$n m=$n outpost=40 q=10000
    sweep: { n: [100, 200, 400, 800, 1600, 3200, 6400, 12500, 25000, 50000, 99960] }
    labels: { n: vertices n }
    compare: *searches
