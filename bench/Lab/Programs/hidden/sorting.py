# Linear steps and n log n time, which the clock can hardly tell apart.
numbers = [i * 48271 % 65537 for i in range(int(input()))]
print(len(sorted(numbers)))
