// Linear steps and quadratic time: strlen looks for the end anew.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    size_t n;
    scanf("%zu", &n);
    char* text = calloc(n + 1, 1);
    while (strlen(text) < n) strcat(text, "x");
    printf("%zu\n", strlen(text));
}
