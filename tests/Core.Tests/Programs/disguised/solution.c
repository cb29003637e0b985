#include <stdio.h>
#define LIMIT 1000
static int size;
static int data[LIMIT];

long segment(void) {
  long top = data[0]; long run = 0; int k = 0;
  do {
    run = data[k] + run;
    if (top < run) { top = run; }
    if (run < 0) { run = 0; }
    k++;
  } while (k < size);
  return top;
}

void dump(void) { for (int k = 0; k < size; k++) printf("%d\n", data[k]); }

// Counts the pairs that are out of order.
long swaps(void) {
  int p, q, unused = 42;
  long total = 0;
  for (p = 0; p <= size - 1; ++p) {
    q = p + 1;
    while (1) {
      if (q >= size) break;
      if (data[q] < data[p]) { total = total + 1; }
      q++;
    }
    unused += p;
  }
  return total;
}

int main(void) {
  scanf("%d", &size);
  int k = 0;
  for (; size > k; k += 1) { scanf("%d", &data[k]); }
  printf("%ld %ld\n", swaps(), segment());
  return 0;
}
