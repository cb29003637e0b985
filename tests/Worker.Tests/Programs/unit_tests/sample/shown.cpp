#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include "doctest.h"
#include "doubling.cpp"

TEST_CASE("doubles") { CHECK(twice(21) == 42); }
