using ResultantGen.Algebra.Rings;

namespace ResultantGen.Generator;

/// <summary>The data that the kernel of any shape holds.</summary>
internal static class ShapeKernel
{
    /// <summary>The points and weights of a struct, and its constructor.</summary>
    public static void WriteFields(CodeWriter writer, string name, Shape shape)
    {
        writer.Line($"public readonly {shape.Point} {string.Join(", ", shape.Indices.Select(i => $"P{i}"))};");
        if (shape.IsRational)
            writer.Line($"public readonly double {string.Join(", ", shape.Indices.Select(i => $"W{i}"))};");
        writer.Gap();
        writer.Line(KernelFile.Inline);
        writer.Block($"public {name}({shape.List(i => $"{shape.Point} p{i}", i => $"double w{i}")})", () =>
            writer.Lines(shape.Indices.Select(i => $"P{i} = p{i};" + (shape.IsRational ? $" W{i} = w{i};" : "")))
        );
        writer.Gap();
    }

    /// <summary>The members that give the same data to the library's loops.</summary>
    public static void WriteAccess(CodeWriter writer, Shape shape)
    {
        string Choice(string field) =>
            string.Concat(shape.Indices.Take(shape.Count - 1).Select(i => $"index == {i} ? {field}{i} : "))
            + field
            + (shape.Count - 1);
        writer.Line($"public bool IsRational => {(shape.IsRational ? "true" : "false")};");
        writer.Line($"public PolynomialBasis Basis => PolynomialBasis.{(shape.IsBezier ? "Bezier" : "Power")};");
        writer.Gap();
        writer.Lines([
            KernelFile.Inline,
            $"public {shape.Point} {(shape.Dimension == 2 ? "Point" : "Coordinates")}(int index) => {Choice("P")};",
        ]);
        writer.Gap();
        writer.Line(
            $"public double Weight(int index) => {(shape.IsRational ? Choice("W") : shape.IsBezier ? "1" : "index == 0 ? 1 : 0")};"
        );
    }

    public static void WriteScale(CodeWriter writer, string name, Shape shape)
    {
        string Scaled(int i) => shape.IsBezier || !shape.IsRational ? $"scale * P{i}" : $"scale * (weightScale * P{i})";
        writer.Gap();
        writer.Line(
            $"public {name} Scale(double scale, double weightScale) => new {name}({shape.List(Scaled, i => $"weightScale * W{i}")});"
        );
    }

    /// <summary>C# that combines values by a method of two arguments, as a balanced tree.</summary>
    public static string Fold(string method, string[] values) =>
        values.Length == 1
            ? values[0]
            : $"{method}({Fold(method, [.. values.Take(values.Length / 2)])}, {Fold(method, [.. values.Skip(values.Length / 2)])})";

    public static void WriteBox(CodeWriter writer, Shape shape, string property)
    {
        string Corner(string extreme) =>
            $"new {shape.Point}({string.Join(", ", shape.Axes.Select(axis => Fold(extreme, [.. shape.Indices.Select(i => $"P{i}.{axis}")])))})";
        writer.Document("The box of the control points.");
        writer.Block($"public Bounds{shape.Dimension} {property}", () =>
            writer.Lines([KernelFile.Inline, $"get => new Bounds{shape.Dimension}({Corner("Min")}, {Corner("Max")});"])
        );
    }

    /// <summary>Records the statement that makes a kernel from points, each given as its coordinates and then its weight.</summary>
    public static void Construct(Routine routine, Shape shape, string target, string type, Expr[][] points)
    {
        string Hole(int i, int k) => $"{{{i * (shape.Dimension + 1) + k}}}";
        string arguments = shape.List(
            i => $"new {shape.Point}({string.Join(", ", shape.Axes.Select((_, k) => Hole(i, k)))})",
            i => Hole(i, shape.Dimension)
        );
        routine.Statement(
            $"{target} = new {type}({arguments});",
            [.. points.SelectMany(p => p.Select((c, k) => k < shape.Dimension || shape.IsRational ? c : default))]
        );
    }

    /// <summary>One step of de Casteljau's scheme on points, each given as its coordinates and then its weight.</summary>
    public static Func<Expr[], Expr[], Expr[]> Blender(Routine routine, Shape shape, Expr t)
    {
        int count = 0;
        Expr Blend(string name, Expr a, Expr b, Expr share) =>
            routine.Name(name + count, routine.Call("Lerp", a, b, share));
        return (a, b) =>
        {
            // Points are blended as they are, and not times their weights, which could overflow.
            count++;
            Expr w = shape.IsRational ? Blend("w", a.Last(), b.Last(), t) : Ring.Integer<Expr>(1);
            Expr share = routine.Name($"share{count}", (t * b.Last()).Divide(w));
            return [.. shape.Axes.Select((axis, k) => Blend(axis.ToLowerInvariant(), a[k], b[k], share)), w];
        };
    }

    /// <summary>A denominator. In lanes a zero needs no check, as it leaves the item to the scalar method.</summary>
    public static Expr Denominator(Routine routine, Expr value, params Expr[] parameters) =>
        routine.Name("w", routine.IsLanes ? value : routine.Call("Check.NoPole", [value, .. parameters]));

    /// <summary>Declares a point that is chosen by which half each parameter lies in: choose(parameter, lower, upper).</summary>
    public static Expr[] Choose(
        Routine routine,
        Shape shape,
        string name,
        Func<Func<string, string, string, string>, string> choice
    )
    {
        if (!routine.IsLanes)
        {
            routine.Declare(name, choice((t, lower, upper) => $"({t} < 0.5 ? {lower} : {upper})"), shape.Point);
            return SymbolicCurve.Point(routine, name, name, dimension: shape.Dimension);
        }
        foreach (string axis in shape.Axes)
        {
            string Part(string point) => point.EndsWith(")", StringComparison.Ordinal) ? point : $"{point}.{axis}";
            routine.Declare(
                name + axis,
                choice((t, lower, upper) => $"T.IfBelow({t}, 0.5, {Part(lower)}, {Part(upper)})")
            );
        }
        return routine.Inputs(name, shape.Axes.Select(axis => name + axis));
    }
}
