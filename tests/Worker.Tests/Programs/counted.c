#pragma GCC optimize("O3")
#include <stdio.h>
#include <stdlib.h>

inline int twice(int x) { return 2 * x; }

int main(void) {
    int n, unused = 0;
    scanf("%d", &n);
    for (int i = 0; i < n * n; i++) free(realloc(malloc(10), 5000)), unused += malloc(1000) != 0;
    for (int i = 1; i < n * n * n; i++) unused++;  // hot
    while (n == 64) {}  // endless
    printf("%d\n", twice(n) / 2);
}
