using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Curves;

/// <summary>A curve's points and parameters over spans.</summary>
internal record CurveBatch(CurveShape Shape, bool HasGenericMath) : BatchKernel(Shape.Name, HasGenericMath)
{
    protected override string Methods =>
        $$"""
            public void EvaluateMany(ReadOnlySpan<double> parameters, Span<{{Shape.Point}}> results)
            {
                Batch.Match(parameters, 1, results, nameof(parameters));
                {{Fill("Evaluate", "this, parameters", "PointAt(parameters[i])")}}
            }

            public void InvertMany(ReadOnlySpan<{{Shape.Point}}> points, Span<double> results)
            {
                Batch.Match(points, 1, results, nameof(points));
                {{Fill("Invert", "this, points", "Invert(points[i])")}}
            }
            """;

    protected override IEnumerable<LaneLoop> Loops =>
        [
            new(
                "Evaluate",
                $"in {Scalar} curve, ReadOnlySpan<double> parameters",
                Shape.Point,
                "The rounded points.",
                Evaluate
            ),
        ];

    private void Evaluate(LaneLoop.Body body)
    {
        var curve = new SymbolicCurve(body.Routine, Shape, "curve");
        body.Begin();
        body.Routine.Declare("t", "T.Load(parameters, i)");
        body.Store(EvaluationFormulas.At(body.Routine, curve, body.Routine.Parameter("t"), derivative: false));
    }
}
