import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class HiddenTest {
    @ParameterizedTest
    @CsvSource({"1, 2", "7777, 15554"})
    void cases(int given, int expected) { assertEquals(expected, Numbers.twice(given)); }

    @Disabled("Remove to run test")
    @Test
    void two() { assertEquals(4, Numbers.twice(2)); }

    @Nested
    class Inner {
        @Test
        void three() { assertEquals(6, Numbers.twice(3)); }
    }

    @Test
    void four() { assertEquals(8, Numbers.twice(4)); }

    @Test
    void five() { assertEquals(10, Numbers.twice(5)); }

    @Test
    void six() { assertEquals(12, Numbers.twice(6)); }

    @org.junit.Test
    public void seven() { org.junit.Assert.assertEquals(14, Numbers.twice(7)); }
}
