reference: submissions/accepted/reference
generator: generators/generator
time_factors: { java: 1.5, python3: 5, pypy3: 2 }
tests:
  secret:
    01-smallest: random n=2 footpaths=1 walk=9 m=0 q=10 horizon=5
    02-many-ties: random n=8 footpaths=10 walk=8 m=40 q=100 horizon=20 longest=2
    03-sparse: random n=40 footpaths=50 walk=200 m=150 q=100 horizon=1000 longest=30 pruned=1
    04-long-walks: random n=30 footpaths=29 walk=3000000 m=3000 q=100 horizon=1000000000 longest=1000000
    05-short-relay: relay levels=4 q=20
    06-village: town width=6 rows=8 spacing=2 headway=30 m=1000 q=100
    07-town: town width=14 rows=14 spacing=3 m=5000 q=100
    08-town-with-pruned-labels: town width=10 rows=20 spacing=3 m=5000 q=100 pruned=1
    09-long-relay: relay levels=13 q=100
    10-valley: town width=3 rows=3333 spacing=20 headway=30 m=25000 q=20
    11-largest: town width=2 rows=5000 spacing=30 m=100000 q=5
studies:
  relay:
    title: Walk, ride, walk
    description: One street of n stops, on which the best journey walks two blocks, rides two, and so on.
    arguments: relay n=$n q=100
    sweep: { n: [15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191] }
    labels: { n: stops n }
    compare: { all-walks: submissions/time_limit_exceeded/walks_to_every_stop.cpp }
