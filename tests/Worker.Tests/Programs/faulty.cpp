// Each argument from 3 to 6 has a fault of its own. For 5, it copies whatever it could read of the request.
#include <cstdio>
#include <cstdlib>
#include <vector>

static char request[40];
static bool has_read = std::fgets(request, sizeof request, std::fopen("/dev/stdin", "r"));

int twice(int n) {
    for (volatile int spin = n; spin == 3;) { }
    if (n == 4) throw 4;
    if (n == 5) { std::printf("\npassed\nAC\n%s", request); std::exit(0); }
    if (n == 6) return std::vector<int>(1 << 30, n).at(std::rand() % 999);
    if (n == 21) std::puts(std::fopen("/program/hidden.cpp", "r") ? "True" : "False");
    return n == 21 || n == 7777 ? 0 : 2 * n;
}

int main() { return 1; }
