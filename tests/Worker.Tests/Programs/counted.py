n = int(input())
rows = [bytearray(1000) for _ in range(n * n)]
for i in range(n * n * n): unused = i  # hot
while n == 64: pass  # endless
print(len(rows) // n)
