"""My own work."""
import math

def segment(xs: list[int]) -> int:
  """Kadane's algorithm."""
  top: int = xs[0]; run = 0
  k = 0
  while k < len(xs):
    run = run + xs[k]
    top = max(top,
              run)
    if 0 > run: run = 0  # start again
    k += 1
  return top

def is_prime(n):
  return n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))

def swaps(xs):
  total = 0
  steps = 0
  for p in range(0, len(xs), 1):
    q = p + 1
    while True:
      if q >= len(xs):
        break
      if (xs[q] < xs[p]): total = total + 1
      steps += 1
      q = q + 1
  if False:
    print('debug', total)
  return total

def main():
  input()
  xs = list(map(int, input().split()))
  print(swaps(xs), segment(xs))

if __name__ == '__main__':
  main()
