using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>Multiplies equations out in their unknowns alone, and records what that does to the parameters as a circuit.</summary>
/// <remarks>
/// Equal sums are made once, and the terms of a sum that end in the same factor are added before it multiplies them, so a
/// product of matrices that was written out entry by entry costs what the product costs. Like a template's shape, that a
/// coefficient cancels for all parameters is sampled modulo two primes.
/// </remarks>
internal sealed class CircuitBuilder
{
    private readonly string[] _unknowns;
    private readonly string[] _parameters;
    private readonly long[] _primes;
    private readonly List<Residue[]> _samples = [];
    private readonly Dictionary<BigInteger, int> _constants = [];
    private readonly Dictionary<string, int> _known = [];
    private readonly Dictionary<string, Collected> _collected = [];
    private readonly List<(int Slot, (int Left, int Right)[] Products)> _sums = [];
    private readonly int _one;

    public CircuitBuilder(string[] unknowns, string[] parameters, ulong seed)
    {
        ulong Next() => seed = Hash.Mix(seed);
        (_unknowns, _parameters, _primes) = (
            unknowns,
            parameters,
            [Residue.PrimeFrom(Next()), Residue.PrimeFrom(Next())]
        );
        _samples.AddRange(parameters.Select(_ => Array.ConvertAll(_primes, p => new Residue((long)(Next() >> 1), p))));
        _one = Constant(1);
    }

    /// <summary>The monomials of an equation by falling degree, and the slots of their coefficients, cleared of fractions.</summary>
    public (Exponents Monomial, int Slot)[] Add(Expression equation)
    {
        Collected terms = Of(equation);
        Rational content = Content(terms.Values.Select(term => term.Factor));
        return
        [
            .. terms
                .OrderByDescending(term => term.Key, Template.Order)
                .Select(term => (term.Key, Times((term.Value.Factor / content).Numerator, term.Value.Slot))),
        ];
    }

    /// <summary>Sums that do not wait for each other follow one another, those of one length together, so that a processor can overlap them.</summary>
    public Circuit Finish(IEnumerable<int> outputs)
    {
        var levels = new int[_samples.Count];
        foreach ((int slot, (int Left, int Right)[] products) in _sums)
            levels[slot] = 1 + products.Max(pair => Math.Max(levels[pair.Left], levels[pair.Right]));
        var ordered = _sums.OrderBy(sum => (levels[sum.Slot], sum.Products.Length)).ToList();
        int end = 0;
        return new(
            _parameters.Length,
            [.. _constants.Select(c => (c.Value, c.Key))],
            [.. ordered.ConvertAll(sum => (sum.Slot, end += sum.Products.Length))],
            [.. ordered.SelectMany(sum => sum.Products)],
            [.. outputs]
        );
    }

    private static Rational Content(IEnumerable<Rational> values)
    {
        List<Rational> list = [.. values];
        return new(BigIntegers.Gcd(list.Select(c => c.Numerator)), BigIntegers.Lcm(list.Select(c => c.Denominator)));
    }

    /// <summary>A sum as signed products, each a list of factors.</summary>
    private static IEnumerable<(int Sign, Expression[] Factors)> Terms(Expression expression, int sign) =>
        expression switch
        {
            Expression.Sum sum => sum.Terms.SelectMany(term => Terms(term, sign)),
            Expression.Negative negative => Terms(negative.Operand, -sign),
            Expression.Product { First: Expression.Number number, Others: [(Expression.Sum sum, _)] } => Terms(
                    sum,
                    sign
                )
                .Select(term => (term.Sign, (Expression[])[number, .. term.Factors])),
            Expression.Product product => [(sign, [product.First, .. product.Others.Select(other => other.Factor)])],
            Expression.Power { Exponent: 2 } square => [(sign, [square.Base, square.Base])],
            _ => [(sign, [expression])],
        };

    private Collected Of(Expression expression)
    {
        string text = expression.ToString();
        return _collected.TryGetValue(text, out Collected? known) ? known : _collected[text] = Collect(expression);
    }

    private Collected Collect(Expression expression) =>
        expression switch
        {
            Expression.Number number => Single(default, number.Value, _one),
            Expression.Variable variable => Array.IndexOf(_unknowns, variable.Name) is >= 0 and var unknown
                ? Single(Exponents.Power(unknown), 1, _one)
                : Single(default, 1, Array.IndexOf(_parameters, variable.Name)),
            Expression.Power power => Raised(Of(power.Base), power.Exponent),
            _ => SumOfProducts(
                Terms(expression, 1)
                    .GroupBy(term => term.Factors[term.Factors.Length - 1].ToString())
                    .Select(group => (Cofactor(group), Of(group.First().Factors.Last())))
            ),
        };

    /// <summary>The sum of some terms, each less its last factor.</summary>
    private Collected Cofactor(IEnumerable<(int Sign, Expression[] Factors)> terms) =>
        SumOfProducts(
            from term in terms
            let factors = term
                .Factors.Take(term.Factors.Length - 1)
                .Select(Of)
                .Prepend(Single(default, term.Sign, _one))
                .ToList()
            select (
                factors.Take(factors.Count - 1).DefaultIfEmpty(Single(default, 1, _one)).Aggregate(Product),
                factors[factors.Count - 1]
            )
        );

    private static Collected Single(Exponents monomial, Rational factor, int slot) =>
        factor.IsZero ? [] : new() { [monomial] = (factor, slot) };

    private Collected Product(Collected left, Collected right) => SumOfProducts([(left, right)]);

    private Collected Raised(Collected value, int exponent)
    {
        if (exponent <= 1)
            return exponent == 0 ? Single(default, 1, _one) : value;
        Collected root = Raised(value, exponent / 2);
        return exponent % 2 == 0 ? Product(root, root) : Product(Product(root, root), value);
    }

    private Collected SumOfProducts(IEnumerable<(Collected Left, Collected Right)> products)
    {
        var sums = new Dictionary<Exponents, Dictionary<(int, int), Rational>>();
        foreach ((Collected left, Collected right) in products)
        foreach (KeyValuePair<Exponents, (Rational Factor, int Slot)> a in left)
        foreach (KeyValuePair<Exponents, (Rational Factor, int Slot)> b in right)
        {
            Rational factor = a.Value.Factor * b.Value.Factor;
            Work.Spend(8, factor.Numerator.BitLength(), factor.Denominator.BitLength() + factor.Numerator.BitLength());
            if (!sums.TryGetValue(a.Key * b.Key, out Dictionary<(int, int), Rational>? sum))
                sums[a.Key * b.Key] = sum = [];
            (int, int) pair = (Math.Min(a.Value.Slot, b.Value.Slot), Math.Max(a.Value.Slot, b.Value.Slot));
            sum[pair] = sum.TryGetValue(pair, out Rational before) ? before + factor : factor;
        }

        Collected result = [];
        foreach (KeyValuePair<Exponents, Dictionary<(int Left, int Right), Rational>> sum in sums)
        {
            var terms = sum.Value.Where(term => !term.Value.IsZero).OrderBy(term => term.Key).ToList();
            if (terms.Count == 0)
                continue;
            Rational content = terms[0].Value.Sign * Content(terms.Select(term => term.Value));
            int slot = Sum([
                .. terms.Select(term => Pair((term.Value / content).Numerator, term.Key.Left, term.Key.Right)),
            ]);
            if (!Array.TrueForAll(_samples[slot], sample => sample.IsZero))
                result[sum.Key] = (content, slot);
        }
        return result;
    }

    private (int, int) Pair(BigInteger factor, int left, int right) =>
        right == _one ? (Constant(factor), left) : (Times(factor, left), right);

    private int Times(BigInteger factor, int slot) => Sum([(Constant(factor), slot)]);

    private int Constant(BigInteger value)
    {
        if (_constants.TryGetValue(value, out int slot))
            return slot;
        _samples.Add(Array.ConvertAll(_primes, prime => Residue.Of(value, prime)));
        return _constants[value] = _samples.Count - 1;
    }

    private int Sum((int Left, int Right)[] products)
    {
        if (products is [var (left, right)] && (left == _one || right == _one))
            return left == _one ? right : left;
        string key = string.Join(" ", products);
        if (_known.TryGetValue(key, out int slot))
            return slot;
        _sums.Add((_samples.Count, products));
        _samples.Add([
            .. _primes.Select(
                (_, i) =>
                    products.Aggregate(default(Residue), (sum, pair) =>
                        sum + _samples[pair.Left][i] * _samples[pair.Right][i]
                    )
            ),
        ]);
        return _known[key] = _samples.Count - 1;
    }

    /// <summary>A polynomial in the unknowns. Each coefficient is a fraction times a slot.</summary>
    private sealed class Collected : Dictionary<Exponents, (Rational Factor, int Slot)>;
}
