using MathNet.Numerics.LinearAlgebra;

namespace Judge.Core.Studies.Fitting;

/// <summary>Least squares with no negative coefficient, by trying every subset of the few columns.</summary>
internal static class NonNegativeFit
{
    public static (double[] Coefficients, double Misfit) Solve(
        Vector<double>[] columns,
        Vector<double> target
    )
    {
        var best = (Coefficients: new double[columns.Length], Misfit: target * target);
        var all = (1 << columns.Length) - 1;
        for (var subset = all; subset > 0; subset--)
        {
            int[] used =
            [
                .. Enumerable.Range(0, columns.Length).Where(i => (subset >> i & 1) == 1),
            ];
            var part = CreateMatrix.DenseOfColumnVectors(used.Select(i => columns[i]));
            var solution = part.QR().Solve(target);
            var residuals = part * solution - target;
            if (solution.ForAll(value => value >= 0) && residuals * residuals < best.Misfit)
            {
                best = (new double[columns.Length], residuals * residuals);
                foreach (var (position, column) in used.Index())
                    best.Coefficients[column] = solution[position];
                // No subset can do better than all columns.
                if (subset == all)
                    break;
            }
        }
        return best;
    }
}
