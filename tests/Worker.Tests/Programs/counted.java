public class Counted {
    public static void main(String[] arguments) {
        int n = new java.util.Scanner(System.in).nextInt(), unused = 0;
        byte[][] rows = new byte[n * n][1000];
        for (int i = 1; i < n * n * n; i++) unused++;  // hot
        while (n == 64) {}  // endless
        new StringBuilder(n > 0 ? "a frame within a new" : "").length();
        System.out.println(rows.length / n);
    }
}
