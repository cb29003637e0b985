reference: submissions/accepted/reference
generator: generators/generator
time_factors: { java: 1.5, python3: 5, pypy3: 2 }
tests:
  secret:
    01-smallest: random n=2 m=0 q=1 horizon=5
    02-one-connection: chain n=2 q=10
    03-many-ties: random n=5 m=80 q=10 horizon=15 longest=4
    04-sparse: random n=25 m=200 q=10 horizon=1000 longest=60
    05-no-waiting: chain n=12 q=10
    06-overtaking: overtaking n=8 q=10
    07-village: city n=64 m=2000 q=10 headway=30
    08-town: city n=400 m=20000 q=10
    09-long-chain: chain n=10000 q=10
    10-long-haul: long-haul m=100000 feeders=20000 q=10
    11-city: city n=1600 m=100000 q=10
    12-largest: random n=10000 m=100000 q=10 horizon=1000000000 longest=1000000
studies:
  feeders:
    title: Ever more departures
    description: >
      About 100000 connections on two legs. Of these, f leave the source, and each of them starts a best journey.
    arguments: long-haul m=100000 feeders=$f q=10
    sweep: { f: [2, 5, 10, 20, 40, 80, 200, 1000, 5000, 20000] }
    labels: { f: departures f from the source }
    compare: { forward-scans: submissions/time_limit_exceeded/scan_for_each_departure.cpp }
