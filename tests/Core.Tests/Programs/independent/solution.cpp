#include <bits/stdc++.h>
using namespace std;

int main() {
    int n;
    scanf("%d", &n);
    multiset<long> seen;
    long pairs = 0, prefix = 0, lowest = 0, answer = LONG_MIN;
    while (n--) {
        long x;
        scanf("%ld", &x);
        pairs += distance(seen.upper_bound(x), seen.end());
        seen.insert(x);
        prefix += x;
        answer = max(answer, prefix - lowest);
        lowest = min(lowest, prefix);
    }
    printf("%ld %ld\n", pairs, answer);
}
