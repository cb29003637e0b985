using System.Text;

namespace Judge.ReferenceSolutions.Common;

/// <summary>
/// Reads a submission's output for a checker. Anything unexpected is a wrong answer, never a crash.
/// Messages quote nothing of the output: a program could otherwise echo a hidden test to its author.
/// </summary>
internal sealed class StudentOutput(TextReader output)
{
    private const int MaxTokenLength = 32;

    private int _next = ' ';

    public bool IsAtEnd => PeekPastWhitespace() < 0;

    /// <param name="what">Names the value for the student, such as "the number of edges".</param>
    public int Int(string what, int least, int most)
    {
        if (!long.TryParse(Word(what), out var value))
            throw new WrongAnswerException($"Expected a whole number for {what}.");
        if (value < least || value > most)
            throw new WrongAnswerException($"The value for {what} is out of range.");
        return (int)value;
    }

    public string Word(string what)
    {
        if (IsAtEnd)
            throw new WrongAnswerException($"The output ends where {what} should be.");
        var word = new StringBuilder();
        for (; _next >= 0 && !IsWhitespace(_next); _next = output.Read())
        {
            if (word.Length == MaxTokenLength)
                throw new WrongAnswerException($"The value for {what} is too long.");
            word.Append((char)_next);
        }
        return word.ToString();
    }

    /// <summary>Skips the rest of the line if its next token starts with the marker.</summary>
    public bool SkipComment(char marker)
    {
        if (PeekPastWhitespace() != marker)
            return false;
        while (_next is >= 0 and not '\n')
            _next = output.Read();
        return true;
    }

    public void ExpectEnd()
    {
        if (!IsAtEnd)
            throw new WrongAnswerException("The output goes on after the answer is complete.");
    }

    private int PeekPastWhitespace()
    {
        while (IsWhitespace(_next))
            _next = output.Read();
        return _next;
    }

    private static bool IsWhitespace(int character) => character is ' ' or (>= '\t' and <= '\r');
}
