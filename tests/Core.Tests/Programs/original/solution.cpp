#include <bits/stdc++.h>
using namespace std;

long long inversions(const vector<int>& a) {
    long long count = 0;
    for (int i = 0; i < a.size(); i++) {
        for (int j = i + 1; j < a.size(); j++) {
            if (a[i] > a[j]) count++;
        }
    }
    return count;
}

long long bestSum(const vector<int>& a) {
    long long best = a[0], current = 0;
    for (int i = 0; i < a.size(); i++) {
        current += a[i];
        if (current > best) best = current;
        if (current < 0) current = 0;
    }
    return best;
}

int main() {
    int n;
    cin >> n;
    vector<int> a(n);
    for (int i = 0; i < n; i++) cin >> a[i];
    cout << inversions(a) << " " << bestSum(a) << "\n";
}
