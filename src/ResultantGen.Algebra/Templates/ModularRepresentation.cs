using System.Numerics;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>The rational univariate representation of a system without parameters, from runs of its template modulo primes.</summary>
/// <remarks>
/// Only the result is lifted: a Gröbner basis and the powers of a form have far longer coefficients. The values of one
/// functional on those powers give the form's minimal polynomial, and its values on their multiples give the unknowns
/// (Bostan, Salvy and Schost). That holds at multiple solutions too, for a form whose polynomial is as long as any.
/// </remarks>
internal sealed class ModularRepresentation
{
    private readonly Template _template;
    private readonly BigInteger[] _form;
    private readonly TemplateStage _action;
    private readonly Residue[] _room;
    private readonly SeededIntegers _random = new(1L << 40);

    private ModularRepresentation(Template template, IEnumerable<BigInteger> weights)
    {
        (Exponents Unknown, BigInteger Weight)[] terms =
        [
            .. weights.Select((weight, v) => (Exponents.Power(v), weight)).Where(t => !t.weight.IsZero),
        ];
        (_template, _form) = (template, Array.ConvertAll(terms, term => term.Weight));
        _action = template.Action(Array.ConvertAll(terms, term => term.Unknown));
        _room = new Residue[Math.Max(template.Room, _action.Size)];
    }

    /// <summary>All the distinct solutions, of which there are some and only finitely many.</summary>
    public static Representation Of(Template template)
    {
        int unknowns = template.System.Unknowns;
        var own = new PrimeField(template.Prime);
        var random = new SeededIntegers(1L << 40);
        var general = new Lazy<(int, int)>(() =>
            Enumerable
                .Range(0, 2)
                .Select(_ => new ModularRepresentation(
                    template,
                    Enumerable.Range(0, unknowns).Select(_ => random.Next().Value)
                ))
                .Max(form => form.In(own)?.Degrees ?? default)
        );

        // Small weights keep the coefficients short.
        for (int slope = 0; ; slope++)
        {
            var form = new ModularRepresentation(
                template,
                Enumerable.Range(0, unknowns).Select(v => BigInteger.Pow(slope, unknowns - 1 - v))
            );
            if (
                form.In(own) is { } image
                && (image.Degrees.Distinct == template.Count || image.Degrees.CompareTo(general.Value) >= 0)
            )
                return form.Lift(image, own);
        }
    }

    private static Univariate<Residue> Lifted(IEnumerable<long> coefficients, PrimeField field) =>
        new([.. coefficients.Select(c => new Residue(c, field.Prime))]);

    /// <summary>The fractions that agree with an image which had no part in finding them.</summary>
    private Representation Lift(Image check, PrimeField checkField)
    {
        long[]? Fit(PrimeField field) =>
            field.Prime != checkField.Prime && In(field) is { } image && image.Degrees == check.Degrees
                ? image.Coefficients
                : null;
        (Integer[] numerators, BigInteger denominator) = RationalLifting
            .Guesses(Fit, long.MaxValue)
            .First(guess =>
                guess
                    .Numerators.Select(c => checkField.Residue(c.Value))
                    .SequenceEqual(
                        check.Coefficients.Select(c => checkField.MultiplyAdd(c, checkField.Residue(guess.Denominator)))
                    )
            );
        int count = check.Degrees.Distinct;
        var values = new IntegerPolynomial([.. numerators.Take(count), denominator]);
        return new(
            values.Primitive(),
            values.Derivative(),
            [
                .. Enumerable
                    .Range(0, _template.System.Unknowns)
                    .Select(v => new IntegerPolynomial([.. numerators.Skip((v + 1) * count).Take(count)])),
            ]
        );
    }

    /// <summary>Null if the prime is unfit.</summary>
    private Image? In(PrimeField field)
    {
        if (Sequences(field) is not { } sequences)
            return null;
        Univariate<Residue> minimal = Lifted(Eigenvalues.Recurrence(field, sequences[0]), field);
        if (minimal.Degree < 1)
            return null;
        Univariate<Residue> values = Euclid.Divide(minimal, Euclid.Gcd(minimal, minimal.Derivative()).Gcd).Quotient;
        Univariate<Residue> Reduced(Univariate<Residue> p) => Euclid.Divide(p, values).Remainder;

        // The sequence is the expansion at infinity of this over the minimal polynomial.
        Univariate<Residue> Numerator(long[] sequence) =>
            Univariate<Residue>.Create(minimal.Degree, j =>
                Enumerable
                    .Range(0, minimal.Degree - j)
                    .Aggregate(default(Residue), (sum, k) => sum + minimal[j + k + 1] * new Residue(sequence[k], 0))
            );
        Univariate<Residue> scale = Reduced(Euclid.Gcd(values, Numerator(sequences[0])).Cofactor * values.Derivative());
        return new(
            (values.Degree, minimal.Degree),
            [
                .. from p in sequences.Skip(1).Select(sequence => Reduced(Numerator(sequence) * scale)).Prepend(values)
                from power in Enumerable.Range(0, values.Degree)
                select field.Residue(p[power].Value),
            ]
        );
    }

    /// <summary>A random functional at the powers of the form, and then at those times each unknown.</summary>
    private long[][]? Sequences(PrimeField field)
    {
        int count = _action.Width;
        Work.Spend(
            (_template.Cost + _action.Cost + (long)count * count * (count / 4 + 8 * _action.Rows / count + 40)) / 16
        );
        Residue[] slots =
        [
            .. _template.System.Coefficients.At([], c => Residue.Of(c, field.Prime)),
            .. new Residue[_template.Instance.Count - _template.System.Terms],
            new(1, field.Prime),
            .. _form.Select(weight => Residue.Of(weight, field.Prime)),
        ];
        if (!_template.Run<Residue, PlainLoops<Residue>>(slots, _room))
            return null;
        _action.Reduce<Residue, PlainLoops<Residue>>(slots, _room);
        long[] Row(int i) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(j => (_room[j * MatrixSpan.Stride(_action.Rows) + i].Value + field.Prime) % field.Prime),
            ];
        long[][] matrix = [.. Enumerable.Range(0, count).Select(Row)];
        long[][] factors = [.. Enumerable.Range(count, _action.Rows - count).Select(Row)];

        long[] functional = Array.ConvertAll(matrix, _ => field.Residue(_random.Next().Value));
        long[][] sequences = Array.ConvertAll(factors, _ => new long[2 * count]);
        for (int k = 0; k < 2 * count; k++)
        {
            for (int i = 0; i < factors.Length; i++)
                sequences[i][k] = field.Dot(factors[i], functional);
            functional = Array.ConvertAll(matrix, row => field.Dot(row, functional));
        }
        return sequences;
    }

    /// <summary>The monic square-free polynomial less its leading term, and the numerators over its derivative.</summary>
    private sealed record Image((int Distinct, int Minimal) Degrees, long[] Coefficients);
}
