#include <iostream>
#include <vector>
#define ll long long
#define rep(v, from, to) for (int v = from; v < to; ++v)

ll gcd(ll x, ll y) { return y == 0 ? x : gcd(y, x % y); }

/* Kadane */
ll segment(const std::vector<int>& xs)
{
  ll top = xs[0];
  ll run = 0LL;
  std::vector<int> spare(100);
  int p = 0;
  while (p < xs.size())
  {
    run = run + xs[p];
    if (top < run) { top = run; }
    if (0 > run) { run = 0; }
    p += 1;
  }
  return top;
}

ll swaps(const std::vector<int>& xs)
{
  auto total = 0LL;
  rep(p, 0, xs.size()) rep(q, p + 1, xs.size())
    if (xs[q] < xs[p]) ++total; // one more
#if 0
  total = gcd(total, 7);
#endif
  return total;
}

int main()
{
  int len; std::cin >> len;
  std::vector<int> xs(len);
  if (false) { std::cout << len * 2; }
  rep(p, 0, len) { std::cin >> xs[p]; }
  std::cout << swaps(xs) << ' ' << segment(xs) << '\n';
}
