namespace ResultantGen.Equations;

/// <summary>The rungs above doubles, for a system whose coefficients are known exactly.</summary>
internal static class PreciseSolver
{
    private const int FirstBits = 256;

    /// <summary>Enough for the whole range of doubles in a few factors. Past it, exact numbers are no longer.</summary>
    private const int LastBits = 16_384;

    /// <summary>A double-double keeps its precision down to 2^-968, of which coefficients and monomials each get a part.</summary>
    private const int LeastWide = -450;

    public static bool TryDoubleDouble(Formulation formulation, Dyadic[] coefficients, ref SolutionList found)
    {
        ParametricSystem system = formulation.Template.System;
        var scaled = new List<Dyadic>();
        foreach (Exponents[] support in system.Supports)
        {
            IEnumerable<Dyadic> equation = coefficients.Skip(scaled.Count).Take(support.Length);
            int magnitude = equation.Max(c => c.Magnitude);
            scaled.AddRange([.. equation.Select(c => c.IsZero ? c : c.Scale(-magnitude))]);
        }
        return scaled.TrueForAll(c => c.IsZero || c.Magnitude > LeastWide)
            && Try(formulation, new(system, [.. scaled.Select(Widen)], 101, LeastWide / system.Degree), c => new Wide(c), ref found);

        static Wide Widen(Dyadic value) => new(Ball.FromDyadic(value).Center);
    }

    /// <summary>Ever longer numbers, for a system without parameters whose solutions are simple.</summary>
    public static bool TryBigFloats(Formulation formulation, ref SolutionList found)
    {
        for (int bits = FirstBits; bits <= LastBits; bits *= 4)
        {
            if (Try(formulation, Rounded(formulation.Template.System, bits), c => new(Dyadic.FromDouble(c), bits), ref found))
                return true;
        }
        return false;
    }

    /// <summary>Exact algebra. Returns false if there are infinitely many solutions.</summary>
    public static bool SolveExactly(ParametricSystem system, ref SolutionList found)
    {
        if (RealSolver.Represent(system.Equations, system.Unknowns) is not { } solutions)
            return false;
        if (!found.IsComplex)
        {
            foreach (double[] point in RealSolver.Points(solutions))
                found.Add(point);
        }
        else if (solutions.Values.Degree > 0)
            AddComplex(solutions, ref found);
        return true;
    }

    public static Dyadic[] Constants(ParametricSystem system) =>
        Array.ConvertAll(system.Coefficients, c => new Dyadic(c.Leading.Coefficient.Value));

    private static bool Try<T>(Formulation formulation, LoopEvaluator<T> equations, Func<double, T> lift, ref SolutionList found)
        where T : struct, IReal<T>
    {
        var search = new SolutionSearch<T>(equations, formulation.Count);
        T[] slots = formulation.NewSlots(lift);
        equations.Coefficients.CopyTo(slots, 0);
        return formulation.Run<T>(slots, new T[formulation.Room], search.Polynomials) && search.TryFind(ref found);
    }

    private static LoopEvaluator<BigFloat> Rounded(ParametricSystem system, int bits) =>
        new(system, Array.ConvertAll(Constants(system), c => new BigFloat(c, bits)), bits - 2, -4 * bits);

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
        IntegerPolynomial[] polynomials = [values, denominator, .. numerators, denominator * IntegerPolynomial.Variable];
        for (int bits = FirstBits; ; bits *= 4)
        {
            var search = new SolutionSearch<BigFloat>(Rounded(system, bits), values.Degree);
            polynomials
                .SelectMany(p => p.ToArray(values.Length))
                .Select(c => new BigFloat(new(c.Value), bits))
                .ToArray()
                .CopyTo(search.Polynomials, 0);
            if (search.TryFind(ref found))
                return;
        }
    }
}
