import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ShownTest {
    @Test
    void doubles() { assertEquals(42, Numbers.twice(21)); }
}
