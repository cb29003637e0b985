# Constant steps and linear time.
n = int(input())
print(sum(range(n + 1)) - sum(range(n)))
