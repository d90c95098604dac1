using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;
using static ResultantGen.Equations.SystemLadder;

namespace ResultantGen.Equations;

/// <summary>The last rungs, for a system whose coefficients are known exactly.</summary>
internal static class PreciseSolver
{
    private const int FirstBits = 256;

    /// <summary>Enough for the whole range of doubles in a few factors. Past it, exact numbers are no longer.</summary>
    private const int LastBits = 16_384;

    /// <summary>A double-double keeps its precision down to 2^-968, of which coefficients and monomials each get a part.</summary>
    private const int LeastExponent = -450;

    /// <summary>The limit, on the square of the number of solutions times the length of the longest coefficient in bits.</summary>
    private const long MaxSize = 1_000_000;

    /// <summary>The rungs that study a system without parameters. Returns false if there are infinitely many solutions.</summary>
    public static bool Solve(ParametricSystem system, ref SolutionList found)
    {
        Enter(SystemRung.Rederived);
        var template = Template.Of(system, system.Unknowns - 1);
        if (template.Count is not { IsZero: false } count)
            return template.Count is not null;

        bool isWithinLimit = count * count * system.Coefficients.ConstantBits <= MaxSize;
        using var work = new Work(CancellationToken.None, isWithinLimit ? long.MaxValue : Work.ShortTry);
        try
        {
            if (
                !system.IsSquare
                || Formulation.Of(template, isGeneral: true, mayMirror: false) is not { } formulation
                || !(TryDoubleDouble(formulation, ref found) || TryBigFloats(formulation, ref found))
            )
                SolveExactly(template, ref found);
            return true;
        }
        catch (NotSupportedException limit)
        {
            throw new NotSupportedException(
                "These values need longer numbers than the solver's budget allows. Choose units that bring them nearer to 1, or call Elimination.RealSolutions.",
                limit
            );
        }
    }

    private static bool TryDoubleDouble(Formulation formulation, ref SolutionList found)
    {
        ParametricSystem system = formulation.Template.System;
        Dyadic[] coefficients = Coefficients(system);
        var scaled = new List<Dyadic>();
        foreach (Exponents[] support in system.Supports)
        {
            IEnumerable<Dyadic> equation = coefficients.Skip(scaled.Count).Take(support.Length);
            int magnitude = equation.Max(c => c.Magnitude);
            scaled.AddRange([.. equation.Select(c => c.IsZero ? c : c.Scale(-magnitude))]);
        }
        return scaled.TrueForAll(c => c.IsZero || c.Magnitude > LeastExponent)
            && Try(
                formulation,
                [.. scaled.Select(Widen)],
                new(101, 1, LeastExponent / system.Degree),
                c => new DoubleDoubleReal(c),
                ref found
            );

        static DoubleDoubleReal Widen(Dyadic value) => new(Ball.FromDyadic(value).Center);
    }

    private static Dyadic[] Coefficients(ParametricSystem system) => system.Coefficients.At([], c => new Dyadic(c));

    private static BigFloat[] Rounded(ParametricSystem system, int bits) =>
        Array.ConvertAll(Coefficients(system), c => new BigFloat(c, bits));

    private static Accuracy AccuracyOf(int bits) => new(bits - 2, 1, -4 * bits);

    private static bool Try<T>(
        Formulation formulation,
        T[] coefficients,
        Accuracy accuracy,
        Func<double, T> lift,
        ref SolutionList found
    )
        where T : struct, IReal<T>
    {
        var plan = new SearchPlan(formulation.Template.System, formulation.Count);
        (T[] slots, T[] polynomials) = (formulation.NewSlots(lift), plan.NewPolynomials<T>());
        coefficients.CopyTo(slots, 0);
        return formulation.Run<T, PlainLoops<T>>(slots, new T[formulation.Room], polynomials)
            && plan.Throughout(coefficients, polynomials, accuracy).TryFind(ref found);
    }

    /// <summary>Ever longer numbers, which must in the end part solutions that are simple.</summary>
    private static bool TryBigFloats(Formulation formulation, ref SolutionList found)
    {
        Enter(SystemRung.BigFloat);
        for (int bits = FirstBits; bits <= LastBits; bits *= 4)
        {
            if (
                Try(
                    formulation,
                    Rounded(formulation.Template.System, bits),
                    AccuracyOf(bits),
                    c => new(Dyadic.FromDouble(c), bits),
                    ref found
                )
            )
                return true;
        }
        return false;
    }

    private static void SolveExactly(Template template, ref SolutionList found)
    {
        Enter(SystemRung.Exact);
        Representation solutions = ModularRepresentation.Of(template);
        if (found.IsComplex)
        {
            AddComplex(solutions, ref found);
            return;
        }
        foreach (double[] point in RealSolver.Points(solutions))
            found.Add(point);
    }

    /// <summary>With its root as one more unknown, a representation is a system whose solutions are all simple.</summary>
    private static void AddComplex(Representation solutions, ref SolutionList found)
    {
        (IntegerPolynomial values, IntegerPolynomial denominator, IntegerPolynomial[] numerators) = solutions;
        int root = numerators.Length;
        var system = new ParametricSystem(
            numerators
                .Select((p, k) => denominator.InVariable(root) * Multivariate.Variable(k) - p.InVariable(root))
                .Append(values.InVariable(root)),
            root + 1
        );

        // The denominator times the root, reduced to the degree of the numerators.
        IntegerPolynomial lead = new([values[values.Degree]]);
        IntegerPolynomial last =
            lead * denominator * IntegerPolynomial.Variable
            - new IntegerPolynomial([denominator[values.Degree - 1]]) * values;
        IntegerPolynomial[] polynomials = [values, lead * denominator, .. numerators.Select(p => lead * p), last];
        for (int bits = FirstBits; ; bits *= 4)
        {
            BigFloat[] rounded =
            [
                .. polynomials.SelectMany(p => p.ToArray(values.Length)).Select(c => new BigFloat(new(c.Value), bits)),
            ];
            if (
                new SearchPlan(system, values.Degree)
                    .Throughout(Rounded(system, bits), rounded, AccuracyOf(bits))
                    .TryFind(ref found)
            )
                return;
        }
    }
}
