// See known.cpp. This one has no median.
import java.io.*;

public class Known {
    static long state = 1;

    static long draw() { return state = state * 48271 % 2147483647; }

    static int[] numbers(int n, int below) {
        int[] all = new int[n];
        for (int i = 0; i < n; i++) all[i] = (int)(draw() % below);
        return all;
    }

    static long lookups(long n, long queries) {
        long sum = 0;
        while (queries-- > 0) sum += (draw() + n) & 7;
        return sum;
    }

    static long bisection(long n, long queries) {
        long sum = 0;
        while (queries-- > 0) {
            long target = draw() * 1000003 % n, low = 0, high = n;
            while (high - low > 1) {
                long middle = (low + high) / 2;
                if (middle <= target) low = middle;
                else high = middle;
            }
            sum += low & 7;
        }
        return sum;
    }

    static long divisors(long n) {
        long count = 0;
        for (long d = 1; d * d <= n; d++) count += n % d == 0 ? 1 : 0;
        return count;
    }

    static long allDivisors(long n) {
        long count = 0;
        for (long k = 1; k <= n; k++) count += divisors(k);
        return count;
    }

    static long bestSubarray(int n) {
        int[] all = numbers(n, 201);
        long best = 0, here = 0;
        for (int i = 0; i < n; i++) {
            here += all[i] - 100;
            if (here < 0) here = 0;
            if (here > best) best = here;
        }
        return best;
    }

    static void mergeHalves(int[] all, int[] spare, int low, int high) {
        if (high - low < 2) return;
        int middle = (low + high) / 2;
        mergeHalves(all, spare, low, middle);
        mergeHalves(all, spare, middle, high);
        for (int i = low, a = low, b = middle; i < high; i++)
            spare[i] = b == high || (a < middle && all[a] <= all[b]) ? all[a++] : all[b++];
        for (int i = low; i < high; i++) all[i] = spare[i];
    }

    static long mergeSort(int n) {
        int[] all = numbers(n, 1000000000);
        mergeHalves(all, new int[n], 0, n);
        return all[n / 2];
    }

    static int least(int a, int b) { return a < b ? a : b; }

    static long editDistance(int n) {
        int[] a = numbers(n, 4);
        int[] b = numbers(n, 4);
        int[] row = new int[n + 1];
        for (int j = 0; j <= n; j++) row[j] = j;
        for (int i = 0; i < n; i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < n; j++) {
                int changed = diagonal + (a[i] == b[j] ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = least(changed, least(row[j], diagonal) + 1);
            }
        }
        return row[n];
    }

    static long floydWarshall(int n) {
        int[] d = numbers(n * n, 1000000);
        for (int k = 0; k < n; k++)
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++) d[i * n + j] = least(d[i * n + j], d[i * n + k] + d[k * n + j]);
        return d[n - 1];
    }

    static long subsets(int[] items, int left, int sum) {
        if (left == 0) return sum % 7 == 0 ? 1 : 0;
        return subsets(items, left - 1, sum) + subsets(items, left - 1, sum + items[left - 1]);
    }

    public static void main(String[] arguments) throws IOException {
        String[] words = new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
        long n = Long.parseLong(words[1]), queries = words.length > 2 ? Long.parseLong(words[2]) : 0;
        long answer = switch (words[0]) {
            case "lookups" -> lookups(n, queries);
            case "bisection" -> bisection(n, queries);
            case "divisors" -> divisors(n);
            case "best-subarray" -> bestSubarray((int)n);
            case "merge-sort" -> mergeSort((int)n);
            case "all-divisors" -> allDivisors(n);
            case "edit-distance" -> editDistance((int)n);
            case "pair-bisection" -> bisection(n, n * n);
            case "floyd-warshall" -> floydWarshall((int)n);
            default -> subsets(numbers((int)n, 1000), (int)n, 0);
        };
        System.out.println(answer);
    }
}
