namespace ResultantGen.Equations;

/// <summary>Finds a given number of distinct simple solutions from polynomials in one variable, and proves each.</summary>
/// <remarks>The polynomials only suggest where to look. However wrong they are, the search can fail but not err.</remarks>
internal sealed class SolutionSearch<T>(Evaluator<T> equations, int count)
    where T : struct, IReal<T>
{
    private readonly int _unknowns = equations.System.Unknowns;
    private readonly Certifier<T> _certifier = new(equations);
    private readonly Gaussian<T>[] _roots = new Gaussian<T>[count];
    private readonly Gaussian<T>[] _points = new Gaussian<T>[count * equations.System.Unknowns];
    private readonly T[] _radii = new T[count * equations.System.Unknowns];

    /// <summary>What <see cref="Formulation"/> writes, and a place for a kernel's doubt.</summary>
    public T[] Polynomials { get; } = new T[(equations.System.Unknowns + 2) * (count + 1) + 1];

    /// <summary>Adds the solutions to a list if it finds them all.</summary>
    public bool TryFind(ref SolutionList found)
    {
        Aberth<T>.Find(Polynomial(0), _roots, equations.Bits);

        // The real solutions fill the places from the front, and conjugate pairs from the back.
        (int reals, int pairs) = (0, count);
        T noise = Real.Of<T>(1, -equations.Bits / 2);
        foreach (Gaussian<T> root in _roots)
        {
            bool isReal = !root.Imaginary.Exceeds(noise * root.Real);
            if (!isReal && !(root.Imaginary + root.Imaginary.Abs()).IsZero)
                continue;
            if (pairs - reals < (isReal ? 1 : 2))
                return false;
            int index = isReal ? reals++ : pairs -= 2;
            if (!Certify(isReal ? new(root.Real, default) : root, index))
                return false;
            for (int k = index * _unknowns; !isReal && k < (index + 1) * _unknowns; k++)
                (_points[k + _unknowns], _radii[k + _unknowns]) = (_points[k].Conjugate, _radii[k]);
        }
        if (reals < pairs || !AreDistinct())
            return false;

        for (int i = 0; i < (found.IsComplex ? count : reals); i++)
            found.Add<T>(_points.AsSpan(i * _unknowns, _unknowns));
        return true;
    }

    private Span<T> Polynomial(int index) => Polynomials.AsSpan(index * (count + 1), count + 1);

    private bool Certify(Gaussian<T> root, int index)
    {
        Span<Gaussian<T>> point = _points.AsSpan(index * _unknowns, _unknowns);
        Gaussian<T> scale = Aberth<T>.Evaluate(Polynomial(1), root).Reciprocal();
        for (int k = 0; k < point.Length; k++)
            point[k] = Aberth<T>.Evaluate(Polynomial(k + 2), root).Multiply(scale);
        return _certifier.Certify(point, _radii.AsSpan(index * _unknowns, _unknowns));
    }

    private bool AreDistinct()
    {
        for (int a = 0; a < _points.Length; a += _unknowns)
        for (int b = 0; b < a; b += _unknowns)
        {
            int k = 0;
            while (!_points[a + k].Subtract(_points[b + k]).Norm().Exceeds(2 * (_radii[a + k] + _radii[b + k])))
            {
                if (++k == _unknowns)
                    return false;
            }
        }
        return true;
    }
}
