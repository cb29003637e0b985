#include <limits.h>
#include <stdio.h>

int main(void) {
    long sorted[1000], x, moves = 0, prefix = 0, lowest = 0, answer = LONG_MIN;
    int used = 0;
    scanf("%*d");
    while (scanf("%ld", &x) == 1) {
        long *place = sorted + used++;
        for (; place != sorted && *(place - 1) > x; place--, moves++) *place = *(place - 1);
        *place = x;
        prefix += x;
        answer = prefix - lowest > answer ? prefix - lowest : answer;
        lowest = prefix < lowest ? prefix : lowest;
    }
    printf("%ld %ld\n", moves, answer);
}
