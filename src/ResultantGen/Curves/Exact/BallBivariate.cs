using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>An integer polynomial in s and t, over the power of two that brings its coefficients below 1, in balls.</summary>
internal sealed class BallBivariate
{
    private readonly Bivariate _exact;
    private readonly int _bits;
    private readonly Univariate<Univariate<Ball>> _terms;
    private readonly Univariate<Univariate<Ball>> _termsAlongT;

    public BallBivariate(Bivariate p)
    {
        (_exact, _bits) = (p, p.BitLength());
        _terms = p.Map(row => row.Map(Enclose));
        _termsAlongT = _terms.Map(row => row.Derivative());
    }

    public Ball At(Ball s, Ball t) => AtT(_terms, t).Evaluate(s);

    public Jet JetAt(Ball s, Ball t)
    {
        Univariate<Ball> inS = AtT(_terms, t);
        return new(inS.Evaluate(s), inS.Derivative().Evaluate(s), AtT(_termsAlongT, t).Evaluate(s));
    }

    /// <summary>A net of Bernstein coefficients, by rows along t. Those that are zero are so exactly.</summary>
    public Ball[] Bernstein(int rows, int columns)
    {
        IntegerPolynomial[] form = _exact.Map(row => new IntegerPolynomial(Form(row, columns))).ToArray(rows);
        Coefficients.PowerToForm(form.AsSpan());
        return
        [
            .. form.SelectMany(
                (row, i) =>
                    row.ToArray(columns)
                        .Select(
                            (c, j) =>
                                Enclose(c)
                                * Ring.Ratio<Ball>(
                                    1,
                                    Coefficients.Binomial(rows - 1, i) * Coefficients.Binomial(columns - 1, j)
                                )
                        )
            ),
        ];

        static Integer[] Form(IntegerPolynomial p, int length)
        {
            Integer[] form = p.ToArray(length);
            Coefficients.PowerToForm(form.AsSpan());
            return form;
        }
    }

    private static Univariate<Ball> AtT(Univariate<Univariate<Ball>> terms, Ball t) =>
        terms.Map(row => row.Evaluate(t));

    private Ball Enclose(Integer c) => Ball.FromDyadic(new Dyadic(c.Value, -_bits));

    /// <summary>A value and its two derivatives.</summary>
    public readonly record struct Jet(Ball Value, Ball AlongS, Ball AlongT);
}
