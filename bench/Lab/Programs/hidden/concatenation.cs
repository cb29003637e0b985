// Linear steps and quadratic time: += copies the string.
var n = int.Parse(Console.ReadLine()!);
var text = "";
for (var i = 0; i < n; i++)
    text += 'x';
Console.WriteLine(text.Length);
