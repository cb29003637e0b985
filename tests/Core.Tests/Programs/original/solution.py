def inversions(a):
    count = 0
    for i in range(len(a)):
        for j in range(i + 1, len(a)):
            if a[i] > a[j]:
                count += 1
    return count


def best_sum(a):
    best = a[0]
    current = 0
    for i in range(len(a)):
        current += a[i]
        best = max(best, current)
        if current < 0:
            current = 0
    return best


input()
a = list(map(int, input().split()))
print(inversions(a), best_sum(a))
