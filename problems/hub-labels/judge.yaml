reference: submissions/accepted/reference
generator: generators/generator
time_factors: { java: 1.5, python3: 5, pypy3: 2 }
tests:
  secret:
    01-smallest: random n=1 m=0 q=1
    02-one-edge: random n=2 m=1 q=6
    03-small: random n=9 m=13 q=50
    04-tree: random n=60 m=59 q=200
    05-ring-in-turn: ring-in-turn n=100 q=500
    06-centre-first: star n=100 q=500
    07-clique: random n=100 m=4950 q=500
    08-sparse: random n=150 m=200 q=2000
    09-ring: ring n=2000 q=2000
    10-town: grid n=900 width=30 q=10000
    11-largest: hierarchy n=40000 m=100000 depth=12 q=10000
    12-valley: grid n=9000 width=3 q=10000
studies:
  trees:
    title: Ever larger trees
    description: A random tree of n vertices and depth 12, contracted from the leaves up.
    arguments: hierarchy n=$n m=$n depth=12 q=100
    sweep: { n: [160, 320, 640, 1250, 2500, 5000, 10000, 20000, 40000] }
    labels: { n: vertices n }
    compare: { all-searches: submissions/time_limit_exceeded/search_from_every_vertex.cpp }
