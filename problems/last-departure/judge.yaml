reference: submissions/accepted/reference
generator: generators/generator
time_factors: { java: 1.5, python3: 5, pypy3: 2 }
tests:
  secret:
    01-smallest: random n=2 m=0 q=20 horizon=5
    02-one-connection: random n=2 m=1 q=30 horizon=3
    03-many-ties: random n=6 m=40 q=100 horizon=12 longest=3
    04-sparse: random n=40 m=150 q=100 horizon=1000 longest=100
    05-no-waiting: chain n=12 q=30
    06-overtaking: overtaking n=8 q=30
    07-village: city n=64 m=2000 q=100 headway=30
    08-long-chain: chain n=10000 q=100
    09-few-busy-stops: random n=20 m=100000 q=100 horizon=1000000000 longest=300000000
    10-town: city n=400 m=20000 q=100
    11-city: city n=1600 m=100000 q=100
    12-largest: random n=10000 m=100000 q=100 horizon=1000000000 longest=1000000
studies:
  busy-stops:
    title: A few busy stops
    description: A hundred queries among 20 stops, with m connections at random times.
    arguments: random n=20 m=$m q=100 horizon=1000000000 longest=300000000
    sweep: { m: [100, 200, 400, 800, 1600, 3200, 6400, 12500, 25000, 50000, 100000] }
    labels: { m: connections m }
    compare: { forward-scans: submissions/time_limit_exceeded/scan_for_each_departure.cpp }
