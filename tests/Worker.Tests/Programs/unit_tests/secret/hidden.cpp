#include <doctest/doctest.h>

int twice(int);

TEST_CASE("cases, \"quoted\"") {
    SUBCASE("small") { CHECK(twice(1) == 2); }
    SUBCASE("large") { CHECK(twice(7777) == 15554); }
}
SCENARIO("two") { REQUIRE(twice(2) == 4); }
TEST_CASE("three") { CHECK(twice(3) == 6); }
TEST_CASE("four") { CHECK(twice(4) == 8); }
TEST_CASE("five") { CHECK(twice(5) == 10); }
TEST_CASE("six") { CHECK(twice(6) == 12); }
TEST_CASE_TEMPLATE("seven", T, int, long) { CHECK(twice(T(7)) == 14); }
