namespace Judge.Core.Results;

/// <summary>Verdicts in plain words, for students.</summary>
public static class VerdictWords
{
    public static string Title(this Verdict verdict) =>
        verdict switch
        {
            Verdict.AC => "Accepted",
            Verdict.PA => "Partly accepted",
            Verdict.WA => "Wrong answer",
            Verdict.TLE => "Time limit exceeded",
            Verdict.MLE => "Memory limit exceeded",
            Verdict.OLE => "Output limit exceeded",
            Verdict.RTE => "Run-time error",
            Verdict.CE => "Compile error",
            _ => "Judge error",
        };

    public static string Explanation(this Verdict verdict) =>
        verdict switch
        {
            Verdict.AC => "Your program solves the problem.",
            Verdict.PA =>
                "Your program earns some of the points. The tests show where the rest are.",
            Verdict.WA =>
                "Your program ran to its end, but its output is not right. Check the output format, "
                    + "then the smallest and largest cases.",
            Verdict.TLE =>
                "Your program was still running at the time limit. Look for a faster algorithm, "
                    + "slow input or output, or a loop that never ends.",
            Verdict.MLE =>
                "Your program needed more memory than the limit. Look for tables that are too large, "
                    + "or recursion that never ends.",
            Verdict.OLE =>
                "Your program printed far more than any answer needs. Remove debugging output, "
                    + "and look for a loop that never ends.",
            Verdict.RTE => "Your program crashed or ended with an exit code other than 0. "
                + "Look for an index out of range, a division by zero or input read in the wrong format.",
            Verdict.CE => "Your program does not compile. The compiler's message says where.",
            _ =>
                "The judge or the problem failed, not your program. This attempt costs you nothing; "
                    + "a tutor can have it judged again.",
        };
}
