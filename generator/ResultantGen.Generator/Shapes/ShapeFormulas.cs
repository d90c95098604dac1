using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>The data that the kernel of any shape holds, and the steps that the formulas of all shapes share.</summary>
internal static class ShapeFormulas
{
    /// <summary>The points and weights of a struct, and its constructor.</summary>
    public static string Fields(string name, Shape shape) =>
        $$"""
            public readonly {{shape.Point}} {{Commas(shape.Indices, i => $"P{i}")}};
            {{If(shape.IsRational, $"public readonly double {Commas(shape.Indices, i => $"W{i}")};")}}

            {{KernelFile.Inline}}
            public {{name}}({{shape.List(i => $"{shape.Point} p{i}", i => $"double w{i}")}})
            {
                {{Each(shape.Indices, i => $"P{i} = p{i};" + If(shape.IsRational, $"\nW{i} = w{i};"))}}
            }

            """;

    /// <summary>The members that give the same data to the library's loops, and that read a user's struct as such data.</summary>
    public static string Access(Shape shape)
    {
        string Choice(string field) =>
            string.Concat(shape.Indices.Take(shape.Count - 1).Select(i => $"index == {i} ? {field}{i} : "))
            + field
            + (shape.Count - 1);
        string unit = shape.IsBezier ? "1" : "index == 0 ? 1 : 0";
        return $"""
            public bool IsRational => {Literal(shape.IsRational)};
            public PolynomialBasis Basis => PolynomialBasis.{(shape.IsBezier ? "Bezier" : "Power")};

            {KernelFile.Inline}
            public {shape.Point} {(shape.Dimension == 2 ? "Point" : "Coordinates")}(int index) => {Choice("P")};

            public double Weight(int index) => {(shape.IsRational ? Choice("W") : unit)};

            /// <summary>Whether a struct with these fields has no others, so that it can be viewed as this one,
            /// with no copy.</summary>
            {KernelFile.Inline}
            public static bool HasLayoutOf<T>() => ShapeBits.Match<T, {shape.Name}>();

            {KernelFile.Inline}
            public static ref readonly {shape.Name} View<T>(in T shape) => ref ShapeBits.As<T, {shape.Name}>(shape);

            public static ReadOnlySpan<{shape.Name}> ViewAll<T>(ReadOnlySpan<T> shapes) where T : struct =>
                System.Runtime.InteropServices.MemoryMarshal.Cast<T, {shape.Name}>(shapes);

            """;
    }

    public static string Scale(Shape shape)
    {
        string Scaled(int i) => shape.MayHavePoles ? $"scale * (weightScale * P{i})" : $"scale * P{i}";
        return $"\npublic {shape.Name} Scale(double scale, double weightScale) => new {shape.Name}({shape.List(Scaled, i => $"weightScale * W{i}")});";
    }

    public static void WriteBox(CodeWriter writer, Shape shape, string property)
    {
        var routine = new Routine();
        Expr[][] axes = CoefficientRows.Of(routine, shape, name => name, name => name).Axes;
        Expr[] Corner(string extreme) =>
            routine.NameAxes(extreme.ToLowerInvariant(), axes.Select(row => routine.Fold(extreme, row)));
        string Point(int first) => $"new {shape.Point}({Commas(shape.Axes.Select((_, k) => $"{{{first + k}}}"))})";
        routine.Statement(
            $"return new Bounds{shape.Dimension}({Point(0)}, {Point(shape.Dimension)});",
            [.. Corner("Min"), .. Corner("Max")]
        );
        writer.Document("The box of the control points.");
        writer.Block($"public Bounds{shape.Dimension} {property}", () =>
            writer.Block(KernelFile.Inline + "\nget", () => RoutinePrinter.WriteBody(writer, routine))
        );
    }

    /// <summary>Records the statement that makes a kernel from points, each given as its coordinates and then its weight.</summary>
    public static void Construct(Routine routine, Shape shape, string target, string type, Expr[][] points)
    {
        string Hole(int i, int k) => $"{{{i * (shape.Dimension + 1) + k}}}";
        string arguments = shape.List(
            i => $"new {shape.Point}({Commas(shape.Axes.Select((_, k) => Hole(i, k)))})",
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
            static string Group(string point) => point.Contains("?") ? $"({point})" : point;
            routine.Declare(
                name,
                choice((t, lower, upper) => $"{t} < 0.5 ? {Group(lower)} : {Group(upper)}"),
                shape.Point
            );
            return routine.Point(name, name, dimension: shape.Dimension);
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
