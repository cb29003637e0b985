"""See known.cpp."""

state = 1


def draw():
    global state
    state = state * 48271 % 2147483647
    return state


def numbers(n, below):
    return [draw() % below for _ in range(n)]


def lookups(n, queries):
    return sum((draw() + n) & 7 for _ in range(queries))


def bisection(n, queries):
    total = 0
    for _ in range(queries):
        target, low, high = draw() * 1000003 % n, 0, n
        while high - low > 1:
            middle = (low + high) // 2
            if middle <= target:
                low = middle
            else:
                high = middle
        total += low & 7
    return total


def best_subarray(n):
    best = here = 0
    for x in numbers(n, 201):
        here = max(0, here + x - 100)
        best = max(best, here)
    return best


def median(n):
    return sorted(numbers(n, 1000000000))[n // 2]


def edit_distance(n):
    a, b = numbers(n, 4), numbers(n, 4)
    row = list(range(n + 1))
    for i in range(n):
        following = [i + 1]
        for j in range(n):
            following.append(min(row[j] + (a[i] != b[j]), row[j + 1] + 1, following[j] + 1))
        row = following
    return row[n]


def floyd_warshall(n):
    d = [numbers(n, 1000000) for _ in range(n)]
    for k in range(n):
        for row in d:
            for j in range(n):
                row[j] = min(row[j], row[k] + d[k][j])
    return d[0][n - 1]


def subsets(n):
    items = numbers(n, 1000)

    def count(i, total):
        if i == n:
            return int(total % 7 == 0)
        return count(i + 1, total) + count(i + 1, total + items[i])

    return count(0, 0)


def divisors(n):
    count, d = 0, 1
    while d * d <= n:
        count += n % d == 0
        d += 1
    return count


def all_divisors(n):
    return sum(divisors(k) for k in range(1, n + 1))


def merge_sort(n):
    def merged(items):
        if len(items) < 2:
            return items
        left, right = merged(items[: len(items) // 2]), merged(items[len(items) // 2 :])
        result, a, b = [], 0, 0
        while a < len(left) and b < len(right):
            if left[a] <= right[b]:
                result.append(left[a])
                a += 1
            else:
                result.append(right[b])
                b += 1
        return result + left[a:] + right[b:]

    return merged(numbers(n, 1000000000))[n // 2]


def pair_bisection(n):
    return bisection(n, n * n)


name, *values = input().split()
print(globals()[name.replace("-", "_")](*map(int, values)))
