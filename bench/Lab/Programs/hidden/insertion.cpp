// Linear steps and quadratic time: inserting at the front moves all items.
#include <cstdio>
#include <vector>

int main() {
    int n;
    std::scanf("%d", &n);
    std::vector<int> items;
    for (int i = 0; i < n; i++) items.insert(items.begin(), i);
    std::printf("%zu\n", items.size());
}
