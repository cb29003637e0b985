#include <stdio.h>

int a[1000], n;

long inversions(void) {
    long count = 0;
    for (int i = 0; i < n; i++)
        for (int j = i + 1; j < n; j++)
            if (a[i] > a[j]) count++;
    return count;
}

long best_sum(void) {
    long best = a[0], current = 0;
    for (int i = 0; i < n; i++) {
        current += a[i];
        if (current > best) best = current;
        if (current < 0) current = 0;
    }
    return best;
}

int main(void) {
    scanf("%d", &n);
    for (int i = 0; i < n; i++) scanf("%d", &a[i]);
    printf("%ld %ld\n", inversions(), best_sum());
    return 0;
}
