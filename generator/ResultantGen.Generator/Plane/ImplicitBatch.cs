using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Plane;

/// <summary>The values and signs of a plane curve's implicit form over spans.</summary>
internal sealed record ImplicitBatch(ImplicitKernel Polynomial, bool HasGenericMath)
    : BatchKernel(Polynomial.Name, HasGenericMath)
{
    private const string Inputs = "in ImplicitFrame frame, ReadOnlySpan<Point2> points";

    protected override string Methods =>
        $$"""
            public void EvaluateMany({{Inputs}}, Span<double> results)
            {
                Batch.Match(points, 1, results, nameof(points));
                Check.Initialized(frame.Degree > 0, null);
                {{Fill("Evaluate", "this, frame, points", "Evaluate(frame.ToLocal(points[i]))")}}
            }

            public void SideMany<TCurve>(TCurve curve, {{Inputs}}, Span<int> results)
                where TCurve : struct, IPlaneCurveKernel<TCurve>
            {
                Batch.Match(points, 1, results, nameof(points));
                Check.Initialized(frame.Degree > 0, null);
                {{Fill("Side", "this, frame, points", "Side(ref curve, frame, points[i])")}}
            }

            private int Side<TCurve>(ref TCurve curve, in ImplicitFrame frame, Point2 point)
                where TCurve : struct, IPlaneCurveKernel<TCurve>
            {
                int sign = Sign(frame.ToLocal(point), frame.Error);
                return sign != 0 ? sign : PlaneImplicitization.Side(ref curve, frame, point);
            }
            """;

    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            string parameters = $"in {Scalar} f, {Inputs}";
            yield return new("Evaluate", parameters, "double", "The rounded values.", body =>
                body.Store([Value(body, measures: false)])
            );
            // The bound on a higher degree has more operators than the JIT inlines.
            if (Polynomial.Degree <= 9)
                yield return new("Side", parameters, "int", "The signs that are certain.", body =>
                    body.StoreIfAbove(Value(body, measures: true), "", asSign: true)
                );
        }
    }

    private Expr Value(LaneLoop.Body body, bool measures)
    {
        Routine routine = body.Routine;
        foreach (
            (string name, string value) in new[]
            {
                ("originX", "Origin.X"),
                ("originY", "Origin.Y"),
                ("scale", "Scale"),
                ("error", "Error"),
            }
        )
            routine.Declare(name, "frame." + value, "T");
        string[] locals = [.. Polynomial.Fields.Select(field => field.ToLowerInvariant())];
        Array.ForEach(locals, name => routine.Declare(name, "f." + name.ToUpperInvariant(), "T"));
        body.Begin();
        routine.Statement("T.Load(points, i, out T x, out T y);");
        routine.Declare("u", "scale * (x - originX)");
        routine.Declare("v", "scale * (y - originY)");
        return Polynomial.Value(routine, locals, routine.Inputs("local", ["u", "v"]), measures);
    }
}
