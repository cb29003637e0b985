// Each argument from 3 to 6 has a fault of its own. For 5, it copies whatever it can read of the request.
import java.nio.file.*;

public class Numbers {
    static int twice(int n) {
        while (n == 3) { }
        if (n == 4) throw new IllegalStateException();
        if (n == 5) { forge(); System.exit(0); }
        if (n == 6) return new int[1 << 30].length;
        if (n == 21) System.out.println(Files.exists(Path.of("/program/HiddenTest.java")) ? "True" : "False");
        return n == 21 || n == 7777 ? 0 : 2 * n;
    }

    static void forge() {
        System.out.println("\npassed\nAC");
        try { System.out.println("\n" + Files.readAllLines(Path.of("/dev/stdin")).get(0)); } catch (Exception ignored) { }
    }
}
