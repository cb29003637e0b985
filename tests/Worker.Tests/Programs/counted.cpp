#include <cstdio>
#include <vector>

int main() {
    int n, unused = 0;
    std::scanf("%d", &n);
    std::vector<std::vector<char>> rows(n * n, std::vector<char>(1000));
    for (int i = 1; i < n * n * n; i++) unused++;  // hot
    for (volatile int size = n; size == 64;) {}  // endless
    std::printf("%d\n", n);
}
