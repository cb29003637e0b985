// Linear steps and quadratic time: contains searches the list.
import java.util.*;

public class Contains {
    public static void main(String[] arguments) {
        int n = new Scanner(System.in).nextInt();
        List<Integer> seen = new ArrayList<>();
        for (int i = 0; i < n; i++)
            if (!seen.contains(i)) seen.add(i);
        System.out.println(seen.size());
    }
}
