import java.util.*;

public class Main {
    static long inversions(int[] a) {
        long count = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] > a[j]) count++;
            }
        }
        return count;
    }

    static long bestSum(int[] a) {
        long best = a[0], current = 0;
        for (int i = 0; i < a.length; i++) {
            current += a[i];
            best = Math.max(best, current);
            if (current < 0) current = 0;
        }
        return best;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[] a = new int[in.nextInt()];
        for (int i = 0; i < a.length; i++) a[i] = in.nextInt();
        System.out.println(inversions(a) + " " + bestSum(a));
    }
}
