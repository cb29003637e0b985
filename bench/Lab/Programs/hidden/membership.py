# Linear steps and quadratic time: `in` searches the list.
seen = []
for i in range(int(input())):
    if i not in seen:
        seen.append(i)
print(len(seen))
