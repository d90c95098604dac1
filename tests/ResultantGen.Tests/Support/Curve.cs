using System.Reflection;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Tests;

/// <summary>A degree and basis for which this assembly declares a type.</summary>
public readonly record struct Shape(int Degree, bool Rational, PolynomialBasis Basis)
{
    public static IReadOnlyDictionary<Shape, Type> Types { get; } =
        typeof(Shape)
            .Assembly.GetTypes()
            .Where(type => type.IsValueType && !type.IsNested && type.IsDefined(typeof(PlaneCurveAttribute)))
            .ToDictionary(Of);

    public static Shape Of(Type type) =>
        type.GetCustomAttribute<PlaneCurveAttribute>() is var curve
            ? new(curve.Degree, curve.Rational, curve.Basis)
            : default;

    /// <summary>Every shape with itself and with each declared partner.</summary>
    public static IEnumerable<(Shape A, Shape B)> Pairs =>
        from entry in Types
        from partner in entry
            .Value.GetCustomAttributes<IntersectsWithAttribute>()
            .SelectMany(a => a.Partners)
            .Prepend(entry.Value)
        select (entry.Key, Of(partner));
}

/// <summary>A curve of any shape, which calls the generated type by reflection so that one test serves them all.</summary>
public readonly record struct Curve(
    Point2[] Points,
    double[] Weights = null,
    PolynomialBasis Basis = PolynomialBasis.Bezier
) : IPlaneCurveData
{
    public int Degree => Points.Length - 1;

    public bool IsRational => Weights is not null;

    public Shape Shape => new(Degree, IsRational, Basis);

    public object Value =>
        Activator.CreateInstance(Shape.Types[Shape], [.. Points.Cast<object>(), .. (Weights ?? []).Cast<object>()]);

    public IPlaneCurve Generic => (IPlaneCurve)Value;

    internal ExactCurve Exact
    {
        get
        {
            Curve copy = this;
            return ExactCurve.Of(ref copy);
        }
    }

    /// <summary>A polynomial Bézier curve from x0, y0, x1, y1, and so on.</summary>
    public static Curve Of(params double[] coordinates) =>
        new([.. coordinates.Chunk(2).Select(c => new Point2(c[0], c[1]))]);

    public static T Call<T>(object target, string name, params object[] arguments)
    {
        MethodInfo method = target
            .GetType()
            .GetMethods()
            .Single(m =>
                m.Name == name
                && m.GetParameters()
                    .Select(p => p.ParameterType.GetElementType() ?? p.ParameterType)
                    .SequenceEqual(arguments.Select(a => a.GetType()))
            );
        return (T)method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    public T Call<T>(string name, params object[] arguments) => Call<T>(Value, name, arguments);

    public int Dimension => 2;

    public Point3 Coordinates(int index) => Points[index].InSpace;

    public Point2 Point(int index) => Points[index];

    public double Weight(int index) => Weights?[index] ?? (Basis == PolynomialBasis.Bezier || index == 0 ? 1 : 0);

    public Point2 Evaluate(double t) => Call<Point2>("Evaluate", t);

    public CurveHit[] Intersect(Curve other, double tolerance = 0) =>
        Call<CurveHit[]>("Intersect", other.Value, tolerance);

    public CurveHit[] SelfIntersect(double tolerance = 0) => Call<CurveHit[]>("SelfIntersect", tolerance);

    public Curve Map(Func<Point2, Point2> map) => this with { Points = [.. Points.Select(map)] };

    public Curve Weighted(params double[] weights) => this with { Weights = weights };

    public Curve InPowerBasis() => this with { Basis = PolynomialBasis.Power };

    public Curve Reversed() => new([.. Points.Reverse()], Weights?.Reverse().ToArray());

    /// <summary>A polynomial Bézier curve between two parameters, by its blossom.</summary>
    public Curve Part(double from, double to)
    {
        Point2[] points = Points;
        Point2 Blossom(int index)
        {
            Point2[] level = points;
            while (level.Length > 1)
                level = [.. level.Zip(level.Skip(1), (p, q) => p + (level.Length - 1 <= index ? to : from) * (q - p))];
            return level[0];
        }
        return new([.. Enumerable.Range(0, points.Length).Select(Blossom)]);
    }

    /// <summary>A polynomial Bézier curve in the next degree.</summary>
    public Curve Raised()
    {
        (Point2[] p, int n) = (Points, Points.Length);
        return new([p[0], .. Enumerable.Range(1, n - 1).Select(i => (i * p[i - 1] + (n - i) * p[i]) / n), p[^1]]);
    }

    /// <summary>The exact point, from the definition alone; null where the denominator is zero.</summary>
    public (Rational X, Rational Y)? At(Rational t)
    {
        (Rational x, Rational y, Rational w) = (0, 0, 0);
        for (int i = 0; i <= Degree; i++)
        {
            bool bezier = Basis == PolynomialBasis.Bezier;
            Rational basis =
                Ring.Power(t, i) * (bezier ? Coefficients.Binomial(Degree, i) * Ring.Power(1 - t, Degree - i) : 1);
            Rational weight = basis * Rational.FromDouble(Weight(i));
            x += (bezier ? weight : basis) * Rational.FromDouble(Points[i].X);
            y += (bezier ? weight : basis) * Rational.FromDouble(Points[i].Y);
            w += weight;
        }
        return w.IsZero ? null : (x / w, y / w);
    }

    public override string ToString() => $"{Basis} {string.Join(" ", Points)} {string.Join(" ", Weights ?? [])}";
}
