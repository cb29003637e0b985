namespace Judge.ReferenceSolutions.Networks;

/// <summary>A square with the vertices inside it, split into quarters until few are left.</summary>
internal sealed class QuadCell
{
    private const int MaxInLeaf = 8;

    public QuadCell(
        int[] vertices,
        (double X, double Y)[] place,
        (double X, double Y) centre,
        double radius
    )
    {
        (Vertices, Centre, Radius) = (vertices, centre, radius);
        if (vertices.Length <= MaxInLeaf)
            return;
        var half = radius / 2;
        Quarters =
        [
            .. vertices
                .GroupBy(v =>
                    (X: place[v].X < centre.X ? -1 : 1, Y: place[v].Y < centre.Y ? -1 : 1)
                )
                .Select(side => new QuadCell(
                    [.. side],
                    place,
                    (centre.X + side.Key.X * half, centre.Y + side.Key.Y * half),
                    half
                )),
        ];
    }

    /// <summary>In rising order, and never empty.</summary>
    public int[] Vertices { get; }

    public (double X, double Y) Centre { get; }

    /// <summary>Half the side's length.</summary>
    public double Radius { get; }

    public QuadCell[] Quarters { get; } = [];
}
