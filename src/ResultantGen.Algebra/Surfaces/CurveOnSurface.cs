using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>Solves curve(s) = surface(u, v) by Gröbner bases, with the zeros of both denominators left out.</summary>
internal static class CurveOnSurface
{
    public static SurfaceMeetings Meetings(RationalMap surface, IntegerCurve curve)
    {
        // The unknowns are the reciprocal of what must not vanish, and then s, u and v.
        RationalMap patch = surface.Map(p => p.Rename(monomial => monomial.Skip(-2)));
        Multivariate w = curve.W.InVariable(1);
        Multivariate[] gaps =
        [
            .. curve.Numerators.Select((p, axis) => (p.InVariable(1) * patch.W - patch[axis] * w).Primitive()),
        ];
        Multivariate[] Off(Multivariate excluded) =>
            [.. gaps, Multivariate.Variable(0) * (excluded * w * patch.W).Primitive() - SparseIntegers.One];

        // A whole curve of parameters that maps into the curve either traces it or collapses to a point.
        Multivariate inside = new CurveEquations(curve)
            .All()
            .Select(patch.Substitute)
            .Aggregate(MultivariateGcd.Of)
            .Without(patch.W)
            .SquareFreePart();
        List<double> collapsed = [];
        if (!inside.IsConstant)
        {
            Multivariate LastIsS(Multivariate p) =>
                p.Rename(monomial => new(monomial[0], monomial[2], monomial[3], monomial[1]));
            IntegerPolynomial values = Buchberger
                .Eliminate(Off(SparseIntegers.One).Append(inside).Select(LastIsS), 3)
                .Select(p => p.ToUnivariate())
                .FirstOrDefault();
            if (values.IsZero)
                return new(null, []);
            collapsed.AddRange(
                RootIsolation
                    .OnRealLine(values)
                    .Select(root => root.Evaluate(IntegerPolynomial.Variable, IntegerPolynomials.One))
            );
        }
        return new(
            RealSolver.Solve(Off(inside), 4)!.Select(solution => (solution[1], solution[2], solution[3])),
            collapsed
        );
    }
}
