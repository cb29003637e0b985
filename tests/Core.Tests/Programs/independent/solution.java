import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        reader.readLine();
        List<Long> seen = new ArrayList<>();
        long pairs = 0, prefix = 0, lowest = 0, answer = Long.MIN_VALUE;
        for (String word : reader.readLine().split(" ")) {
            long x = Long.parseLong(word);
            pairs += seen.stream().filter(y -> y > x).count();
            seen.add(x);
            prefix += x;
            answer = Math.max(answer, prefix - lowest);
            lowest = Math.min(lowest, prefix);
        }
        System.out.printf("%d %d%n", pairs, answer);
    }
}
