time_factors: { java: 1.5, python3: 5, pypy3: 2 }
reference: submissions/accepted/reference
generator: generators/generator
tests:
  secret/1-alone:
    01-many-large-maps: random cases=30 n=1000 m=2000 a=1 s=100 z=5 least=9 most=10
    02-smallest: random n=1 m=0 a=1 s=1 d=1
    03-short-ridge: ridge cases=2 n=5 a=1 s=1 z=2 least=9 most=10
    04-deserted-island: islands cases=30 n=8 m=12 a=1 s=2 z=5 deserted=1 least=9 most=10
    05-longest-trip: ridge n=1000 a=1 s=1 d=1000
  secret/2-nine-or-ten:
    01-many-large-maps: random cases=30 n=1000 m=2000 a=1 s=100 z=5 least=9 most=10
    03-short-ridge: ridge cases=2 n=5 a=1 s=1 z=2 least=9 most=10
    04-deserted-island: islands cases=30 n=8 m=12 a=1 s=2 z=5 deserted=1 least=9 most=10
    06-short-chains: chain cases=4 a=100 z=6 least=9 most=10
    07-close-calls: random cases=30 n=24 m=60 a=8 s=9 z=4 least=9 most=10
  secret/3-up-to-ten:
    01-many-large-maps: random cases=30 n=1000 m=2000 a=1 s=100 z=5 least=9 most=10
    02-smallest: random n=1 m=0 a=1 s=1 d=1
    03-short-ridge: ridge cases=2 n=5 a=1 s=1 z=2 least=9 most=10
    04-deserted-island: islands cases=30 n=8 m=12 a=1 s=2 z=5 deserted=1 least=9 most=10
    06-short-chains: chain cases=4 a=100 z=6 least=9 most=10
    07-close-calls: random cases=30 n=24 m=60 a=8 s=9 z=4 least=9 most=10
    08-every-short-time: random cases=27 n=8 m=30 a=3 s=5 z=3 least=2 most=10
  secret/4-single-shelters:
    01-many-large-maps: random cases=30 n=1000 m=2000 a=1 s=100 z=5 least=9 most=10
    02-smallest: random n=1 m=0 a=1 s=1 d=1
    03-short-ridge: ridge cases=2 n=5 a=1 s=1 z=2 least=9 most=10
    04-deserted-island: islands cases=30 n=8 m=12 a=1 s=2 z=5 deserted=1 least=9 most=10
    05-longest-trip: ridge n=1000 a=1 s=1 d=1000
    06-short-chains: chain cases=4 a=100 z=6 least=9 most=10
    07-close-calls: random cases=30 n=24 m=60 a=8 s=9 z=4 least=9 most=10
    08-every-short-time: random cases=27 n=8 m=30 a=3 s=5 z=3 least=2 most=10
    09-long-chains: chain cases=2 a=100
    10-islands: islands cases=30 n=20 m=40 a=7 s=7
    11-large: random n=1000 m=5000 a=100 s=100
  secret/5-general:
    01-many-large-maps: random cases=30 n=1000 m=2000 a=1 s=100 z=5 least=9 most=10
    02-smallest: random n=1 m=0 a=1 s=1 d=1
    03-short-ridge: ridge cases=2 n=5 a=1 s=1 z=2 least=9 most=10
    04-deserted-island: islands cases=30 n=8 m=12 a=1 s=2 z=5 deserted=1 least=9 most=10
    05-longest-trip: ridge n=1000 a=1 s=1 d=1000
    06-short-chains: chain cases=4 a=100 z=6 least=9 most=10
    07-close-calls: random cases=30 n=24 m=60 a=8 s=9 z=4 least=9 most=10
    08-every-short-time: random cases=27 n=8 m=30 a=3 s=5 z=3 least=2 most=10
    09-long-chains: chain cases=2 a=100
    10-islands: islands cases=30 n=20 m=40 a=7 s=7
    11-large: random n=1000 m=5000 a=100 s=100
    12-latecomers: latecomers a=2 c=2 z=1000 d=700
    13-full-shelters: islands cases=30 n=20 m=40 a=8 s=4 c=2 z=500
    14-crowd: crowd cases=5 n=50 m=100 a=100 s=60 c=2 z=300
    15-largest: random cases=3 n=1000 m=5000 a=100 s=100 c=2 z=1000
studies:
  ridges:
    title: Ever longer ridges
    description: >
      Thirty mountains, each a line of n places with ten people at one end and ten shelters at the other.
    arguments: ridge cases=30 n=$n a=10 s=10
    sweep: { n: [16, 22, 32, 45, 64, 90, 125, 250, 500, 1000] }
    labels: { n: places n }
    compare: { floyd-warshall: submissions/time_limit_exceeded/floyd_warshall.cpp }
