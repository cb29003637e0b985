// Reads the name of an algorithm and n. The files beside this one have the same algorithms.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using std::vector;

long long state = 1;
int draw() { return state = state * 48271 % 2147483647; }

vector<int> numbers(long long n, int below) {
    vector<int> all(n);
    for (int& x : all) x = draw() % below;
    return all;
}

long long lookups(long long n, long long queries) {
    long long sum = 0;
    while (queries--) sum += (draw() + n) & 7;
    return sum;
}

long long bisection(long long n, long long queries) {
    long long sum = 0;
    while (queries--) {
        long long target = 1LL * draw() * 1000003 % n, low = 0, high = n;
        while (high - low > 1) {
            long long middle = (low + high) / 2;
            if (middle <= target) low = middle;
            else high = middle;
        }
        sum += low & 7;
    }
    return sum;
}

long long best_subarray(long long n) {
    long long best = 0, here = 0;
    for (int x : numbers(n, 201)) best = std::max(best, here = std::max(0LL, here + x - 100));
    return best;
}

long long median(long long n) {
    auto all = numbers(n, 1000000000);
    std::sort(all.begin(), all.end());
    return all[n / 2];
}

long long edit_distance(int n) {
    auto a = numbers(n, 4), b = numbers(n, 4);
    vector<int> row(n + 1), next(n + 1);
    for (int j = 0; j <= n; j++) row[j] = j;
    for (int i = 0; i < n; i++) {
        next[0] = i + 1;
        for (int j = 0; j < n; j++)
            next[j + 1] = std::min({row[j] + (a[i] != b[j]), row[j + 1] + 1, next[j] + 1});
        row.swap(next);
    }
    return row[n];
}

long long floyd_warshall(int n) {
    vector<vector<int>> d(n);
    for (auto& row : d) row = numbers(n, 1000000);
    for (int k = 0; k < n; k++)
        for (auto& row : d)
            for (int j = 0; j < n; j++) row[j] = std::min(row[j], row[k] + d[k][j]);
    return d[0][n - 1];
}

long long subsets(const vector<int>& items, size_t i, int sum) {
    if (i == items.size()) return sum % 7 == 0;
    return subsets(items, i + 1, sum) + subsets(items, i + 1, sum + items[i]);
}

long long divisors(long long n) {
    long long count = 0;
    for (long long d = 1; d * d <= n; d++) count += n % d == 0;
    return count;
}

long long all_divisors(long long n) {
    long long count = 0;
    for (long long k = 1; k <= n; k++) count += divisors(k);
    return count;
}

void merge_halves(vector<int>& all, vector<int>& spare, int low, int high) {
    if (high - low < 2) return;
    int middle = (low + high) / 2;
    merge_halves(all, spare, low, middle);
    merge_halves(all, spare, middle, high);
    for (int i = low, a = low, b = middle; i < high; i++) {
        if (b == high || (a < middle && all[a] <= all[b])) spare[i] = all[a++];
        else spare[i] = all[b++];
    }
    for (int i = low; i < high; i++) all[i] = spare[i];
}

long long merge_sort(int n) {
    vector<int> all = numbers(n, 1000000000), spare(n);
    merge_halves(all, spare, 0, n);
    return all[n / 2];
}

int main() {
    std::string name;
    long long n, queries = 0;
    std::cin >> name >> n >> queries;
    std::cout << (name == "lookups"          ? lookups(n, queries)
                  : name == "bisection"      ? bisection(n, queries)
                  : name == "best-subarray"  ? best_subarray(n)
                  : name == "divisors"       ? divisors(n)
                  : name == "all-divisors"   ? all_divisors(n)
                  : name == "merge-sort"     ? merge_sort(n)
                  : name == "pair-bisection" ? bisection(n, n * n)
                  : name == "median"         ? median(n)
                  : name == "edit-distance"  ? edit_distance(n)
                  : name == "floyd-warshall" ? floyd_warshall(n)
                                             : subsets(numbers(n, 1000), 0, 0))
              << '\n';
}
